package cases.datastructures;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The tainted link is at the end of a chain of unknown length. */
public class LongChain extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Link head = new Link(request.getParameter("first"), null);
        for (int i = 0; i < 40 + request.getContentLength(); i++) {
            head = new Link("filler", head);
        }
        while (head.next() != null) {
            head = head.next();
        }
        out.println(head.text()); // violates
    }

    private record Link(String text, Link next) {}
}
