// Constants wrap as the JVM wraps them.
// guidelines: no-leak
import static support.Support.*;

public class NarrowIntegers {
    public static void main(String[] args) {
        int wide = 200, one = 1, minus = -7, distance = 33;
        long big = 1L << 32;
        if ((byte) wide < 0) sink(source()); // violates: no-leak
        if ((char) minus > 0) sink(source()); // violates: no-leak
        if (one << distance == 2) sink(source()); // violates: no-leak
        if (minus / 2 == -3 && minus % 2 == -1) sink(source()); // violates: no-leak
        if ((int) big == 0) sink(source()); // violates: no-leak
        if (minus >>> 28 != 15) sink(source());
    }
}
