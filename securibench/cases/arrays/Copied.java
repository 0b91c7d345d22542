package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A copy holds what the original held. */
public class Copied extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String[] tags = request.getParameterValues("tag");
        String[] copy = new String[tags.length];
        System.arraycopy(tags, 0, copy, 0, tags.length);
        out.println(copy[0]); // violates
        out.println("Tags: " + tags.length); // adheres
    }
}
