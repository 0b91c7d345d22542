package cases.strong_updates;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The store that replaces the text is in another method. */
public class ClearedByCallee extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Form form = new Form();
        form.password = request.getParameter("password");
        out.println(form.password); // violates
        form.reset();
        out.println(form.password); // adheres
    }

    private static final class Form {
        String password;

        void reset() {
            password = "";
        }
    }
}
