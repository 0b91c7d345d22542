package cases.strong_updates;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** No other code can see the object, so the second store replaces the first. */
public class FreshObject extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Form form = new Form();
        form.password = request.getParameter("password");
        form.password = "";
        out.println(form.password); // adheres
    }

    private static final class Form {
        String password;
    }
}
