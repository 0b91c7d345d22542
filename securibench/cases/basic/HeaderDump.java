package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Enumeration;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An enumeration from a source yields tainted text. */
public class HeaderDump extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Enumeration<String> names = request.getHeaderNames();
        while (names.hasMoreElements()) {
            out.println(names.nextElement()); // violates
            out.println("<br>"); // adheres
        }
        out.println(request.getHeaders("Accept").nextElement()); // violates
    }
}
