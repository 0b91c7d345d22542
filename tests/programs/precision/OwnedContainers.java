// Each owner's list is its own.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class OwnedContainers {
    static class Basket {
        private final List<String> items = new ArrayList<>();
        void add(String item) { items.add(item); }
        String first() { return items.get(0); }
    }

    public static void main(String[] args) {
        Basket dirty = new Basket(), clean = new Basket();
        dirty.add(source());
        clean.add("plain");
        sink(dirty.first()); // violates: no-leak
        sink(clean.first());
    }
}
