// Calls of one method are kept apart, however deep.
// guidelines: no-leak
import static support.Support.*;

public class CallContext {
    static String same(String text) { return text; }
    static String twice(String text) { return same(same(text)); }
    static String deep(String text, int depth) { return depth == 0 ? twice(text) : deep(text, depth - 1); }

    public static void main(String[] args) {
        sink(deep(source(), number())); // violates: no-leak
        sink(deep("plain", number()));
    }
}
