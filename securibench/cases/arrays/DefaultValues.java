package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The zeros of a fresh array decide a branch. */
public class DefaultValues extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        boolean[] enabled = new boolean[4];
        if (enabled[2]) {
            out.println(request.getParameter("debug")); // adheres
        }
    }
}
