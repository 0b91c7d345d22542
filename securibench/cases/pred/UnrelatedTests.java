package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Two different tests may both hold. */
public class UnrelatedTests extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String token = "none";
        if (request.isSecure()) {
            token = request.getParameter("token");
        }
        if (request.getContentLength() > 0) {
            out.println(token); // violates
        }
    }
}
