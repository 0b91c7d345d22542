package cases.basic;

import java.io.File;
import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** A file object carries its name to the sink. */
public class CreatedFile extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        File marker = new File(request.getParameter("job") + ".lock");
        marker.createNewFile(); // violates
    }
}
