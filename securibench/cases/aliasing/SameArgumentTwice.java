package cases.aliasing;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Two parameters are one buffer in one call, and two in the other. */
public class SameArgumentTwice extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        StringBuffer shared = new StringBuffer();
        together(shared, shared, request.getParameter("note"), out);
        apart(new StringBuffer(), new StringBuffer(), request.getParameter("note"), out);
    }

    private static void together(StringBuffer log, StringBuffer page, String note, PrintWriter out) {
        log.append(note);
        out.println(page.toString()); // violates
    }

    private static void apart(StringBuffer log, StringBuffer page, String note, PrintWriter out) {
        log.append(note);
        out.println(page.toString()); // adheres
    }
}
