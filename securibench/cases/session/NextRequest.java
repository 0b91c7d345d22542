package cases.session;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** What one request stores, a later one prints. */
public class NextRequest extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(request.getSession().getAttribute("lastSearch")); // violates
        request.getSession().setAttribute("lastSearch", request.getParameter("search"));
    }
}
