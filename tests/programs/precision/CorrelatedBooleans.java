// Two tests of one value agree, unless it changes between them.
// guidelines: closed
import static support.Support.*;

public class CorrelatedBooleans {
    public static void main(String[] args) {
        boolean isNeeded = choose();
        if (isNeeded) open();
        auth();
        if (isNeeded) close();
        if (isNeeded) open(); // violates: closed
        isNeeded = choose();
        if (isNeeded) close();
    }
}
