// Each level of a recursion has an object of its own.
// guidelines: no-leak
import static support.Support.*;

public class UpdateInRecursion {
    static class Cell { String value; }

    static void descend(Cell outer) {
        Cell own = new Cell();
        own.value = source();
        if (outer == null) {
            descend(own);
        } else {
            own.value = "plain";
            sink(outer.value); // violates: no-leak
        }
    }

    public static void main(String[] args) {
        descend(null);
    }
}
