// A library calls back what an object of the application's class keeps in its inherited part.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;

public class InheritedCallbacks {
    static class Shelf extends ArrayList<Object> {}

    static class Label {
        @Override
        public String toString() {
            sink(source()); // violates: no-leak
            return "label";
        }
    }

    static Shelf fill() {
        Shelf shelf = new Shelf();
        shelf.add(new Label() {});
        return shelf;
    }

    static void show(Shelf shelf) {
        shelf.toString();
    }

    public static void main(String[] args) {
        show(fill());
    }
}
