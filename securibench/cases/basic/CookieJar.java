package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Cookies come from the client. */
public class CookieJar extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        for (Cookie cookie : request.getCookies()) {
            out.println(cookie.getName()); // violates
            out.println(cookie.getValue()); // violates
        }
    }
}
