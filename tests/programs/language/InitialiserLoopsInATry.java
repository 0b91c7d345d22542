// What an initialiser makes in a loop is many objects, also under a handler outside the loop.
// guidelines: closed
import static support.Support.*;

public class InitialiserLoopsInATry {
    static Object first, last;

    static {
        try {
            for (int i = 0; i < 2; i++) {
                last = new Object();
                if (i == 0) first = last;
            }
        } catch (RuntimeException e) {
            last = null;
        }
    }

    public static void main(String[] args) {
        if (first != null && last != null && first != last) open(); // violates: closed (unfinished)
    }
}
