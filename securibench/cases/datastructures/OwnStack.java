package cases.datastructures;

import java.io.IOException;
import java.io.PrintWriter;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Two objects of one container class have an array each. */
public class OwnStack extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PrintWriter out = response.getWriter();
        Pile history = new Pile();
        Pile menu = new Pile();
        history.push(request.getParameter("page"));
        menu.push("Help");
        out.println(menu.pop()); // adheres
        out.println(history.pop()); // violates
    }

    private static final class Pile {
        private final String[] items = new String[8];
        private int size;

        void push(String item) {
            items[size++] = item;
        }

        String pop() {
            return items[--size];
        }
    }
}
