package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Each constant key is a slot of its own. */
public class ConstantKeys extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Map<String, String> model = new HashMap<>();
        model.put("site", "Library");
        model.put("search", request.getParameter("search"));
        out.println(model.get("site")); // adheres
        out.println(model.get("search")); // violates
    }
}
