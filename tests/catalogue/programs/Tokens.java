import jakarta.servlet.http.*;
import java.util.Random;

public class Tokens extends HttpServlet {
    static final Random SHARED = new Random();  // violates: weak-random
    final Random own = new Random(7);  // violates: weak-random

    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            token(request, response);
        } catch (Exception e) {
            response.setStatus(500);
        }
    }

    void token(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.getWriter().print(SHARED.nextLong() + own.nextLong());
    }
}
