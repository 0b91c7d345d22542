package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Consumer;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A method reference reaches the sink. */
public class Callback extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Consumer<String> print = out::println; // violates
        print.accept(request.getParameter("line"));
    }
}
