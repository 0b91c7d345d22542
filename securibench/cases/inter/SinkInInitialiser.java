package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The sink itself is in a static initialiser. */
public class SinkInInitialiser extends HttpServlet {
    private static PrintWriter writer;
    private static String greeting;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        writer = out;
        greeting = request.getParameter("greeting");
        new Banner();
    }

    private static final class Banner {
        static {
            writer.println(greeting); // violates
        }
    }
}
