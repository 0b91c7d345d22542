// A write replaces nothing if it may go to another object.
// guidelines: no-leak
import static support.Support.*;

public class WeakUpdate {
    static class Cell { String value = source(); }

    public static void main(String[] args) {
        Cell a = new Cell(), b = new Cell();
        (choose() ? a : b).value = "plain";
        sink(a.value); // violates: no-leak
        Cell previous = null;
        for (int i = 0; i < 2; i++) {
            Cell current = new Cell();
            if (previous != null) {
                current.value = "plain";
                sink(previous.value); // violates: no-leak
            }
            previous = current;
        }
    }
}
