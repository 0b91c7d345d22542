package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** An unknown index may be any slot. */
public class ComputedIndex extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String[] seats = {"free", "free"};
        seats[request.getContentLength() % 2] = request.getParameter("guest");
        out.println(seats[0]); // violates
        out.println(seats[1]); // violates
    }
}
