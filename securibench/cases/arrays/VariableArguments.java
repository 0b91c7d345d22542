package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The compiler packs the arguments into an array. */
public class VariableArguments extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(last("Dear", request.getParameter("name"))); // violates
        out.println(last("Kind", "regards")); // adheres
    }

    private static String last(String... words) {
        return words[words.length - 1];
    }
}
