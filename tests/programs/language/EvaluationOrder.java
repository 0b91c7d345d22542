// Operands are evaluated from left to right, and some not at all.
// guidelines: no-leak, checked-access
import static support.Support.*;

public class EvaluationOrder {
    static boolean login() { auth(); return true; }

    static void both(String first, String second) {
        sink(first); // violates: no-leak
        sink(second);
    }

    public static void main(String[] args) {
        String text = source();
        both(text, text = "plain");
        if (choose() || login()) access(); // violates: checked-access
        if (choose() | login()) access();
    }
}
