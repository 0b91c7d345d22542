package cases.basic;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Printing an object calls its toString. */
public class PrintedObject extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        out.println(new Badge(request.getParameter("name"))); // violates
        out.println(new Badge("staff")); // adheres
    }

    private static final class Badge {
        private final String label;

        Badge(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return "[" + label + "]";
        }
    }
}
