package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A constant flag decides the branch. */
public class SwitchedOff extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        boolean verbose = false;
        String detail = verbose ? request.getParameter("detail") : "hidden";
        out.println(detail); // adheres
    }
}
