package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Adding copies elements, and retaining adds none. */
public class BulkOperations extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        List<String> asked = Arrays.asList(request.getParameterValues("column"));
        List<String> allowed = new ArrayList<>(Arrays.asList("title", "year"));
        List<String> all = new ArrayList<>();
        allowed.retainAll(asked);
        all.addAll(asked);
        out.println(allowed.toString()); // adheres
        out.println(all.toString()); // violates
    }
}
