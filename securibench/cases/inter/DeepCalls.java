package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The calls are told apart through four levels of helpers. */
public class DeepCalls extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(page(request.getParameter("body"))); // violates
        out.println(page("Nothing here")); // adheres
    }

    private static String page(String text) {
        return tag("main", section(text));
    }

    private static String section(String text) {
        return tag("section", paragraph(text));
    }

    private static String paragraph(String text) {
        return tag("p", text);
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + text + "</" + name + ">";
    }
}
