package cases.strong_updates;

import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Another request may write the servlet's field between the store and the read. */
public class SharedField extends HttpServlet {
    private String user;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        user = request.getParameter("user");
        response.setContentType("text/html");
        user = "guest";
        response.getWriter().println(user); // violates
    }
}
