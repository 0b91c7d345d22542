package cases.datastructures;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** The taint takes several rounds to reach the front. */
public class Carousel extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Slides slides = new Slides();
        slides.back = request.getParameter("caption");
        for (int turn = 0; turn < request.getContentLength(); turn++) {
            slides.front = slides.middle;
            slides.middle = slides.back;
        }
        out.println(slides.front); // violates
    }

    private static final class Slides {
        String front = "one";
        String middle = "two";
        String back;
    }
}
