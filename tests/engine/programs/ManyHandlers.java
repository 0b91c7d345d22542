// Many small servlets with one abstract base, of which only the first runs request data.
// guidelines: command-injection
package cases;

import jakarta.servlet.http.*;
import java.io.*;
import java.util.logging.*;

public class ManyHandlers {
    static final Logger LOG = Logger.getLogger("pages");
    public abstract static class Page extends HttpServlet {
        abstract void show(HttpServletRequest request, HttpServletResponse response) throws IOException;
        @Override protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException { doGet(request, response); }
        @Override protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter().println("<p>");
            for (String part : new String[] {"head", "body", "foot"}) {
                try {
                    response.getWriter().println("<div class=" + part + ">" + getClass().getSimpleName());
                    show(request, response);
                } catch (Exception e) {
                    LOG.warning(part + " failed: " + e.getMessage());
                    for (StackTraceElement at : e.getStackTrace()) LOG.fine("at " + at);
                }
            }
            response.getWriter().println("</p>");
        }
    }
    public static class First extends Page {
        void show(HttpServletRequest request, HttpServletResponse response) throws IOException {
            String who = request.getParameter("who");
            LOG.fine(new StringBuilder("the first page for ").append(who).toString());
            Process child = Runtime.getRuntime().exec(new StringBuilder("run ").append(who).toString()); // violates: command-injection
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(child.getInputStream()))) {
                for (String line; (line = lines.readLine()) != null; ) response.getWriter().println(line.length());
            }
        }
    }
    // 120 copies:
    public static class Page$n extends Page {
        void show(HttpServletRequest request, HttpServletResponse response) throws IOException {
            String who = request.getParameter("who"), tool = "report$n";
            LOG.fine(new StringBuilder("page $n for ").append(who).toString());
            Process child = Runtime.getRuntime().exec(new StringBuilder("run ").append(tool).toString());
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(child.getInputStream()))) {
                for (String line; (line = lines.readLine()) != null; ) response.getWriter().println(line.length());
            }
        }
    }
    // end of copies
}
