package cases.datastructures;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The two branches of a tree are kept apart. */
public class Branches extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Tree tree = new Tree("root", new Tree("fixed", null, null), new Tree(request.getParameter("leaf"), null, null));
        out.println(tree.label()); // adheres
        out.println(tree.left().label()); // adheres
        out.println(tree.right().label()); // violates
    }

    private record Tree(String label, Tree left, Tree right) {}
}
