package cases.session;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;

/** Only a constant is ever stored under the key that is printed. */
public class OtherKey extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        HttpSession session = request.getSession();
        session.setAttribute("alias", request.getParameter("alias"));
        session.setAttribute("language", "en");
        out.println(session.getAttribute("language")); // adheres
    }
}
