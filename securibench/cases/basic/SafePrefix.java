package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The part that is cut out holds only the constant. */
public class SafePrefix extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String line = "Total: " + request.getParameter("total");
        out.println(line.substring(0, 5)); // adheres, a known false alarm
    }
}
