package cases.factories;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** One allocation makes a clean object and a tainted one. */
public class StaticFactory extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Label given = Label.of(request.getParameter("label"));
        Label fixed = Label.of("New");
        out.println(given.text); // violates
        out.println(fixed.text); // adheres
    }

    private static final class Label {
        String text;

        static Label of(String text) {
            Label label = new Label();
            label.text = text;
            return label;
        }
    }
}
