package cases.sanitizers;

import cases.Html;
import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The result of a sanitiser is clean, and its argument is not. */
public class Escaped extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String review = request.getParameter("review");
        String safe = Html.escape(review);
        out.println(safe); // adheres
        out.println(review); // violates
    }
}
