package cases.factories;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Supplier;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Each closure keeps what it captured. */
public class Suppliers extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Supplier<String> given = constant(request.getParameter("motto"));
        Supplier<String> fixed = constant("Read more");
        out.println(given.get()); // violates
        out.println(fixed.get()); // adheres
    }

    private static Supplier<String> constant(String text) {
        return () -> text;
    }
}
