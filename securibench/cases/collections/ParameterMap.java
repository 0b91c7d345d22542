package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A map from a source is tainted all the way down. */
public class ParameterMap extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        for (Map.Entry<String, String[]> field : request.getParameterMap().entrySet()) {
            out.println(field.getKey()); // violates
            out.println(field.getValue()[0]); // violates
        }
    }
}
