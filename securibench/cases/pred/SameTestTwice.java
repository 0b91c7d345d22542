package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The branch that reads the parameter is not the one that prints. */
public class SameTestTwice extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        boolean secure = request.isSecure();
        String token = "none";
        if (secure) {
            token = request.getParameter("token");
        }
        if (!secure) {
            out.println(token); // adheres
        }
    }
}
