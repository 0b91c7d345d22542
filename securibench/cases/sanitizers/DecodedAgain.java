package cases.sanitizers;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The decoder undoes the encoder. */
public class DecodedAgain extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String encoded = URLEncoder.encode(request.getParameter("path"), "UTF-8");
        String decoded = URLDecoder.decode(encoded, "UTF-8");
        out.println(encoded); // adheres
        out.println(decoded); // violates
        out.println(URLDecoder.decode("a%20b", "UTF-8")); // adheres
    }
}
