// A recursive descent parser of nested lists.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class DescentParser {
    private final String text;
    private int at;
    DescentParser(String text) { this.text = text; }

    Object value() {
        if (text.charAt(at) != '(') return atom();
        List<Object> items = new ArrayList<>();
        for (at++; text.charAt(at) != ')'; ) items.add(value());
        at++;
        return items;
    }

    String atom() {
        int from = at;
        while (text.charAt(at) != ';') at++;
        return text.substring(from, at++);
    }

    public static void main(String[] args) {
        sink(new DescentParser("(a;(" + source() + ";))").value()); // violates: no-leak
        sink(new DescentParser("(a;(b;))").value()); // false alarm: no-leak
    }
}
