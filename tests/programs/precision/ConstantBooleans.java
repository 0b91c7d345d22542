// A constant argument decides a branch.
// guidelines: no-leak
import static support.Support.*;

public class ConstantBooleans {
    static String render(String text, boolean isRaw) { return isRaw ? text : escape(text); }

    public static void main(String[] args) {
        sink(render(source(), false));
        sink(render(source(), true)); // violates: no-leak
        sink(render(source(), choose())); // violates: no-leak
    }
}
