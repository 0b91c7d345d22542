package cases.collections;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Each list has contents of its own. */
public class TwoLists extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        List<String> comments = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        comments.add(request.getParameter("comment"));
        headings.add("Comments");
        out.println(headings.get(0)); // adheres
        out.println(comments.get(0)); // violates
    }
}
