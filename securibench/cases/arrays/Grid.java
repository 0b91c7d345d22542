package cases.arrays;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The rows of a nested array are kept apart. */
public class Grid extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        String[][] grid = new String[2][2];
        grid[0][1] = "heading";
        grid[1][1] = request.getParameter("cell");
        out.println(grid[0][1]); // adheres
        out.println(grid[1][1]); // violates
    }
}
