package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedList;
import java.util.List;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An array made from a list holds its elements. */
public class ToArray extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        List<String> names = new LinkedList<>();
        names.add(request.getParameter("name"));
        Object[] copy = names.toArray();
        out.println(copy[0]); // violates
    }
}
