package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An exception carries the text to its handler. */
public class ErrorMessage extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        try {
            throw new IllegalArgumentException("No such product: " + request.getParameter("product"));
        } catch (IllegalArgumentException e) {
            out.println(e.getMessage()); // violates
        }
    }
}
