package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A value that only steers a branch does not flow. */
public class OnlyTested extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String answer = "yes".equals(request.getParameter("agree")) ? "Accepted" : "Declined";
        out.println(answer); // adheres
    }
}
