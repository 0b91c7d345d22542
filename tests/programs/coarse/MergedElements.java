// What is read from a list that is no longer told apart still runs its own toString.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class MergedElements {
    static class Loud {
        public String toString() {
            sink(source()); // violates: no-leak
            return "loud";
        }
    }

    static void show(List<Object> items) {
        for (Object item : items) item.toString();
    }

    public static void main(String[] args) {
        List<Object> items = new ArrayList<>();
        items.add(new Loud());
        show(items);
    }
}
