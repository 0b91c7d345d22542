package cases.aliasing;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A variable moves on to another object before the write. */
public class Repointed extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Cart kept = new Cart();
        Cart current = kept;
        current = new Cart();
        current.item = request.getParameter("item");
        out.println(kept.item); // adheres
    }

    private static final class Cart {
        String item = "empty";
    }
}
