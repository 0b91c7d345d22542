// Handlers are entries, and one request leaves data for the next.
// guidelines: request-leak, checked-access
// jars: javax-servlet
// not run: only a container calls it
import static support.Support.*;

import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

public class JavaxServlet extends HttpServlet {
    private static String lastOfAll;
    private String last;
    private String greeting;

    @Override
    public void init() {
        greeting = "hello";
        auth();
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        sink(request.getParameter("name")); // violates: request-leak
        sink(escape(request.getParameter("name")));
        sink(last); // violates: request-leak
        sink(lastOfAll); // violates: request-leak
        sink(greeting);
        access(); // violates: checked-access
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        last = request.getParameter("name");
        lastOfAll = last;
        last = "plain";
        sink(last); // violates: request-leak
    }

    private void unused() { access(); }
}
