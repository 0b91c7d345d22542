package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The keys of a map are kept apart from its values. */
public class KeysAndValues extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Map<String, String> form = new HashMap<>();
        form.put("email", request.getParameter("email"));
        for (Map.Entry<String, String> field : form.entrySet()) {
            out.println(field.getKey()); // adheres
            out.println(field.getValue()); // violates
        }
    }
}
