package cases.sanitizers;

import java.io.IOException;
import java.net.URLEncoder;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An encoded parameter is safe in a redirect. */
public class EncodedTarget extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.sendRedirect("/search?q=" + URLEncoder.encode(request.getParameter("q"), "UTF-8")); // adheres
    }
}
