package cases.basic;

import java.io.FileWriter;
import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Only the name of a file is a sink, and not its contents. */
public class FixedFile extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        try (FileWriter log = new FileWriter("visits.log")) { // adheres
            log.write(request.getParameter("visitor"));
        }
    }
}
