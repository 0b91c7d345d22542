package cases.aliasing;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Two variables name one buffer. */
public class SecondName extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        StringBuilder first = new StringBuilder("Order ");
        StringBuilder second = first;
        StringBuilder other = new StringBuilder("Thank you");
        second.append(request.getParameter("order"));
        out.println(first.toString()); // violates
        out.println(other.toString()); // adheres
    }
}
