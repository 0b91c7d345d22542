package cases.basic;

import java.io.FileWriter;
import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The request names the file that is written. */
public class WrittenFile extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        new FileWriter(request.getParameter("report") + ".txt").close(); // violates
    }
}
