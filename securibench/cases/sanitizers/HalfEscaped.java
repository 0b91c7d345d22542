package cases.sanitizers;

import cases.Html;
import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A clean part does not clean the whole. */
public class HalfEscaped extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String title = Html.escape(request.getParameter("title"));
        out.println("<h2>" + title + "</h2>"); // adheres
        out.println("<h2>" + title + request.getParameter("subtitle") + "</h2>"); // violates
    }
}
