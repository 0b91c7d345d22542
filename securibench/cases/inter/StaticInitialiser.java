package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A class's initialiser runs at its first use, and reads a static field. */
public class StaticInitialiser extends HttpServlet {
    private static String pending;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        pending = request.getParameter("theme");
        out.println(Theme.NAME); // violates
        out.println(Theme.FONTS[0]); // adheres
    }

    private static final class Theme {
        static final String NAME = pending;
        static final String[] FONTS = {"serif"};
    }
}
