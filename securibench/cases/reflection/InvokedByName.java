package cases.reflection;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A constant name picks the method. */
public class InvokedByName extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        PrintWriter out = response.getWriter();
        try {
            Method echo = Actions.class.getMethod("echo", String.class);
            Method hide = Actions.class.getMethod("hide", String.class);
            out.println(echo.invoke(new Actions(), request.getParameter("text"))); // violates
            out.println(hide.invoke(new Actions(), request.getParameter("text"))); // adheres
        } catch (ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    public static final class Actions {
        public String echo(String text) {
            return text;
        }

        public String hide(String text) {
            return "hidden";
        }
    }
}
