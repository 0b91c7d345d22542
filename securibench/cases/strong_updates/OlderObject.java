package cases.strong_updates;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A store to the newest object of an allocation leaves the older ones alone. */
public class OlderObject extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Form older = null;
        Form newest = null;
        for (int i = 0; i < 2 + request.getContentLength(); i++) {
            older = newest;
            newest = new Form();
            newest.password = request.getParameter("password");
        }
        newest.password = "";
        out.println(older.password); // violates
    }

    private static final class Form {
        String password;
    }
}
