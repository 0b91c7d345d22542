// A composite that escapes text, but not attributes.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class HtmlTree {
    static class Element {
        final Map<String, String> attributes = new TreeMap<>();
        final List<Element> children = new ArrayList<>();
        String text = "";
        void render(StringBuilder out) {
            attributes.forEach((name, value) -> out.append(name).append('=').append(value));
            out.append(escape(text));
            for (Element child : children) child.render(out);
        }
    }

    public static void main(String[] args) {
        Element page = new Element(), link = new Element(), note = new Element();
        page.children.add(link);
        link.attributes.put("href", source());
        note.text = source();
        StringBuilder first = new StringBuilder(), second = new StringBuilder();
        page.render(first);
        note.render(second);
        sink(first.toString()); // violates: no-leak
        sink(second.toString());
    }
}
