package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A field takes the text from one request to the next. */
public class PreviousVisitor extends HttpServlet {
    private String previous = "nobody";

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(previous); // violates
        previous = request.getParameter("name");
    }
}
