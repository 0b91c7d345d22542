// NaN is neither less than a number, nor at least that number.
// guidelines: checked-access, no-leak
import static support.Support.*;

public class FloatingPoint {
    public static void main(String[] args) {
        double ratio = choose() ? 0.0 / number() : 1;
        if (ratio < 0.5) auth();
        if (ratio >= 0.5) auth();
        access(); // violates: checked-access
        if (ratio != ratio) sink(source()); // violates: no-leak
    }
}
