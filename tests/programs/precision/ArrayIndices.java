// Constant indices are kept apart, and an unknown one is any of them.
// guidelines: no-leak
import static support.Support.*;

public class ArrayIndices {
    public static void main(String[] args) {
        String[] slots = {"plain", source(), "plain", "plain"};
        sink(slots[0]);
        sink(slots[1]); // violates: no-leak
        sink(slots[number()]); // violates: no-leak
        String[] others = {"a", "b", "c", "d"};
        others[number()] = source();
        sink(others[2]); // violates: no-leak
    }
}
