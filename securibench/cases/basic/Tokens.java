package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.StringTokenizer;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A tokenizer yields parts of its text. */
public class Tokens extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        StringTokenizer given = new StringTokenizer(request.getParameter("colours"), ",");
        StringTokenizer defaults = new StringTokenizer("red,green", ",");
        out.println(given.nextToken()); // violates
        out.println(defaults.nextToken()); // adheres
    }
}
