package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Only the second element is tainted. */
public class ListPositions extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        List<String> cells = new ArrayList<>();
        cells.add("Author");
        cells.add(request.getParameter("author"));
        out.println(cells.get(0)); // adheres
        out.println(cells.get(1)); // violates
    }
}
