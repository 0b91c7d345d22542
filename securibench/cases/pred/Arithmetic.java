package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Arithmetic on constants decides both branches. */
public class Arithmetic extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        int columns = 4;
        int cells = columns * 3 + 1;
        if (cells % 2 == 0) {
            out.println(request.getParameter("even")); // adheres
        }
        if (cells > 12) {
            out.println(request.getParameter("overflow")); // violates
        }
    }
}
