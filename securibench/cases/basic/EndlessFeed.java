package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The sink is in a loop that never ends. */
public class EndlessFeed extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String topic = request.getParameter("topic");
        while (true) {
            out.println("event: update"); // adheres
            out.println("data: " + topic); // violates
        }
    }
}
