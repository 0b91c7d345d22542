package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The last store to a slot wins. */
public class OverwrittenSlot extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String[] title = {request.getParameter("title")};
        title[0] = "Untitled";
        out.println(title[0]); // adheres
    }
}
