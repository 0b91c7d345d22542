package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A test of the class keeps the tainted element out. */
public class FilteredByType extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        List<Object> parts = new ArrayList<>();
        parts.add(request.getParameter("text"));
        parts.add(new StringBuilder("<hr>"));
        for (Object part : parts) {
            if (part instanceof StringBuilder markup) {
                out.println(markup.toString()); // adheres
            }
        }
    }
}
