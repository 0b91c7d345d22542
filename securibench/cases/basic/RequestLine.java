package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Each part of a request is a source. */
public class RequestLine extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(request.getHeader("Referer")); // violates
        out.println(request.getQueryString()); // violates
        out.println(request.getRemoteUser()); // violates
        out.println(request.getAuthType()); // violates
        out.println(request.getScheme()); // violates
        out.println(request.getProtocol()); // violates
        out.println(request.getRequestURL()); // violates
    }
}
