package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A string method passes on only what its own call was given. */
public class StringMethods extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String query = request.getParameter("q");
        out.println(query.trim().toUpperCase().replace(' ', '+')); // violates
        out.println("Results: ".concat(query).substring(3)); // violates
        out.println(" no results ".trim().toUpperCase().replace(' ', '+')); // adheres
    }
}
