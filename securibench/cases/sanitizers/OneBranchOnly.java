package cases.sanitizers;

import cases.Html;
import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** One of two paths leaves the sanitiser out. */
public class OneBranchOnly extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String text = request.getParameter("text");
        if (request.isSecure()) {
            text = Html.escape(text);
        }
        out.println(text); // violates
    }
}
