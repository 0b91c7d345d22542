// Arithmetic on constants decides a branch, overflow included.
// guidelines: no-leak
import static support.Support.*;

public class ConstantIntegers {
    public static void main(String[] args) {
        int n = 86;
        sink(7 * 42 - n > 200 ? "plain" : source());
        sink(7 * 42 - n > 208 ? "plain" : source()); // violates: no-leak
        int big = Integer.MAX_VALUE;
        sink(big + 1 > big ? "plain" : source()); // violates: no-leak
        int count = 0;
        for (int i = 0; i < 20; i++) count++;
        sink(count < 20 ? "plain" : source()); // violates: no-leak
    }
}
