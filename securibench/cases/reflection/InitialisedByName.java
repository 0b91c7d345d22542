package cases.reflection;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Loading a class by name runs its initialiser. */
public class InitialisedByName extends HttpServlet {
    private static PrintWriter writer;
    private static String setting;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        PrintWriter out = response.getWriter();
        writer = out;
        setting = request.getParameter("setting");
        try {
            Class.forName("cases.reflection.InitialisedByName$Driver");
        } catch (ClassNotFoundException e) {
            throw new ServletException(e);
        }
    }

    static final class Driver {
        static {
            writer.println(setting); // violates
        }
    }
}
