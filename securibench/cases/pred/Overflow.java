package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The sum wraps round, so the branch is taken. */
public class Overflow extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        int limit = Integer.MAX_VALUE;
        if (limit + 1 < 0) {
            out.println(request.getParameter("amount")); // violates
        }
    }
}
