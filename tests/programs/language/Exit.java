// System.exit ends the run, and skips finally blocks.
// guidelines: closed, checked-access
// not run: it would end the JVM that runs the other cases
import static support.Support.*;

public class Exit {
    public static void main(String[] args) {
        if (!verify()) System.exit(1);
        access();
        open(); // violates: closed (unfinished)
        try {
            if (choose()) System.exit(2);
        } finally {
            close();
        }
    }
}
