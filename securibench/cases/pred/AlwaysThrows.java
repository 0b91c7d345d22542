package cases.pred;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The statement before the sink always throws. */
public class AlwaysThrows extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Object lock = null;
        synchronized (lock) {
            out.println(request.getParameter("name")); // adheres
        }
    }
}
