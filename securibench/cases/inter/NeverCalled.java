package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A method that no entry reaches cannot leak. */
public class NeverCalled extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        show("Ready", out);
    }

    private static void show(String text, PrintWriter out) {
        out.println(text); // adheres
    }

    private static void dump(HttpServletRequest request, PrintWriter out) {
        out.println(request.getQueryString()); // adheres
    }
}
