package cases.strong_updates;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Only one path replaces the text. */
public class SometimesCleared extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Form form = new Form();
        form.password = request.getParameter("password");
        if (request.isSecure()) {
            form.password = "";
        }
        out.println(form.password); // violates
    }

    private static final class Form {
        String password;
    }
}
