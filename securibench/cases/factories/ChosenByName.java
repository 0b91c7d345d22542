package cases.factories;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.UnaryOperator;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A constant name decides which class the factory makes. */
public class ChosenByName extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String secret = request.getParameter("secret");
        out.println(view("masked").apply(secret)); // adheres
        out.println(view("plain").apply(secret)); // violates
    }

    private static UnaryOperator<String> view(String style) {
        if (style.equals("masked")) {
            return text -> "****";
        }
        return text -> text;
    }
}
