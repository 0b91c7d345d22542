package cases.basic;

import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The target of a redirect is a sink. */
public class Redirect extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (request.isSecure()) {
            response.sendRedirect(request.getParameter("next")); // violates
        } else {
            response.sendRedirect("/login"); // adheres
        }
    }
}
