package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Each constant index is a slot of its own. */
public class ConstantIndices extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String[] row = {"Name", request.getParameter("name"), "active"};
        out.println(row[0]); // adheres
        out.println(row[1]); // violates
        out.println(row[2]); // adheres
    }
}
