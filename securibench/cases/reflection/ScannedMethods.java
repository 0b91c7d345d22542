package cases.reflection;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The method is found by a search among all of them. */
public class ScannedMethods extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        PrintWriter out = response.getWriter();
        try {
            for (Method method : Commands.class.getMethods()) {
                if (method.getName().equals("show")) {
                    method.invoke(new Commands(), request.getParameter("text"), out);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    public static final class Commands {
        public void show(String text, PrintWriter out) {
            out.println(text); // violates
        }
    }
}
