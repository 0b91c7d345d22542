package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A parameter is concatenated into the page. */
public class Greeting extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println("<h1>Welcome</h1>"); // adheres
        out.println("<p>Hello, " + request.getParameter("name") + "</p>"); // violates
    }
}
