package cases.aliasing;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A copy of a slot does not see a later store. */
public class ReadBeforeWrite extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String[] slot = {"nobody"};
        String[] alias = slot;
        String before = alias[0];
        slot[0] = request.getParameter("user");
        out.println(before); // adheres
        out.println(alias[0]); // violates
    }
}
