// Objects that a library has seen stay apart: two notes, two lists, two fields. No sink gets request data.
// guidelines: xss
package cases;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;
public class SeenByLibrary {
    static class Note { String text; }
    public static class TwoNotes extends HttpServlet {
        protected void doGet(HttpServletRequest q, HttpServletResponse r) throws IOException {
            Note a = new Note(), b = new Note();
            a.text = q.getParameter("x"); b.text = "fixed";
            new EventObject(a); new EventObject(b);
            r.getWriter().print(b.text);
        }
    }
    static class Inbox { List<String> lines = new ArrayList<>(); }
    static class Menu { List<String> lines = new ArrayList<>(List.of("home")); }
    public static class Writer extends HttpServlet {
        protected void doGet(HttpServletRequest q, HttpServletResponse r) {
            Inbox in = new Inbox(); new EventObject(in);
            in.lines.add(q.getParameter("x"));
        }
    }
    public static class Reader extends HttpServlet {
        protected void doGet(HttpServletRequest q, HttpServletResponse r) throws IOException {
            Menu menu = new Menu(); new EventObject(menu);
            r.getWriter().print(menu.lines.get(0));
        }
    }
    static class Form { String name; String table = "users"; }
    public static class OtherField extends HttpServlet {
        protected void doGet(HttpServletRequest q, HttpServletResponse r) throws IOException {
            Form f = new Form(); f.name = q.getParameter("x");
            Form g = (Form) new EventObject(f).getSource();
            r.getWriter().print(g.table);
        }
    }
}
