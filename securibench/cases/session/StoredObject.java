package cases.session;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An object is changed after it has been stored. */
public class StoredObject extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Wish wish = new Wish();
        request.getSession().setAttribute("wish", wish);
        wish.title = request.getParameter("title");
        out.println(((Wish) request.getSession().getAttribute("wish")).title); // violates
    }

    private static final class Wish {
        String title;
    }
}
