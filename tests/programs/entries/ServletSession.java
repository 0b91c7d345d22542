// The session carries data from one request to another.
// guidelines: request-leak
// jars: javax-servlet
// not run: only a container calls it
import static support.Support.*;

import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

public class ServletSession extends HttpServlet {
    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        request.getSession().setAttribute("name", request.getParameter("name"));
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        sink(request.getSession().getAttribute("name")); // violates: request-leak
    }
}
