package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.LinkedList;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An iterator yields what its list holds. */
public class Iterated extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        LinkedList<String> trail = new LinkedList<>();
        trail.addLast("Home");
        trail.addLast(request.getParameter("section"));
        for (Iterator<String> steps = trail.iterator(); steps.hasNext(); ) {
            out.println(steps.next()); // violates
        }
    }
}
