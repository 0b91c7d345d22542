// Unbounded recursion is an endless run.
// guidelines: closed
import static support.Support.*;

public class EndlessRecursion {
    static void retry() {
        open(); // violates: closed (infinite)
        if (choose()) retry();
        close();
    }

    public static void main(String[] args) {
        retry();
    }
}
