package cases.inter;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Only the method of the receiver's class runs. */
public class Dispatch extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Renderer renderer = new Summary();
        renderer.render(request.getParameter("text"), out);
        renderer = new Full();
        renderer.render(request.getParameter("text"), out);
    }

    private interface Renderer {
        void render(String text, PrintWriter out);
    }

    private static final class Summary implements Renderer {
        @Override
        public void render(String text, PrintWriter out) {
            out.println(text.length() + " characters"); // adheres
        }
    }

    private static final class Full implements Renderer {
        @Override
        public void render(String text, PrintWriter out) {
            out.println(text); // violates
        }
    }
}
