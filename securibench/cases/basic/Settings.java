package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The guideline does not trust the configuration either. */
public class Settings extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(getServletConfig().getInitParameter("banner")); // violates
        out.println(getServletConfig().getServletContext().getInitParameter("footer")); // violates
    }
}
