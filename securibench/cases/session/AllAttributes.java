package cases.session;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Enumeration;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;

/** The attributes are listed without naming any. */
public class AllAttributes extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        HttpSession session = request.getSession();
        session.setAttribute("draft", request.getParameter("draft"));
        Enumeration<String> names = session.getAttributeNames();
        while (names.hasMoreElements()) {
            out.println(session.getAttribute(names.nextElement())); // violates
        }
    }
}
