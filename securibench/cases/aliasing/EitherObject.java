package cases.aliasing;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The write goes to one of two objects. */
public class EitherObject extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Cart saved = new Cart();
        Cart guest = new Cart();
        Cart chosen = request.isSecure() ? saved : guest;
        chosen.item = request.getParameter("item");
        out.println(saved.item); // violates
        out.println(guest.item); // violates
    }

    private static final class Cart {
        String item = "empty";
    }
}
