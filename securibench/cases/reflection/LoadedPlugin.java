package cases.reflection;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The object is made from the name of its class. */
public class LoadedPlugin extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        PrintWriter out = response.getWriter();
        try {
            Class<?> type = Class.forName("cases.reflection.LoadedPlugin$Quote");
            Plugin plugin = (Plugin) type.getConstructor().newInstance();
            out.println(plugin.apply(request.getParameter("text"))); // violates
        } catch (ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    public interface Plugin {
        String apply(String text);
    }

    public static final class Quote implements Plugin {
        @Override
        public String apply(String text) {
            return "<q>" + text + "</q>";
        }
    }
}
