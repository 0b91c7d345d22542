// A breadth-first walk over pages that link to each other.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class GraphSearch {
    static class Page {
        String title = "untitled", body = "";
        final List<Page> links = new ArrayList<>();
    }

    public static void main(String[] args) {
        Page home = new Page(), guestbook = new Page();
        guestbook.body = source();
        home.links.add(guestbook);
        guestbook.links.add(home);
        Set<Page> seen = new HashSet<>();
        Deque<Page> queue = new ArrayDeque<>(List.of(home));
        while (!queue.isEmpty()) {
            Page page = queue.remove();
            if (!seen.add(page)) continue;
            sink(page.title);
            sink(page.body); // violates: no-leak
            queue.addAll(page.links);
        }
    }
}
