package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The sink is at the bottom of a deep recursion. */
public class Recursive extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        indent(request.getParameter("reply"), 50, out);
    }

    private static void indent(String text, int depth, PrintWriter out) {
        if (depth == 0) {
            out.println(text); // violates
        } else {
            out.println("<blockquote>"); // adheres
            indent(text, depth - 1, out);
        }
    }
}
