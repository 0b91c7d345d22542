// A reference that is null exactly when nothing was opened.
// guidelines: closed
import static support.Support.*;

public class CorrelatedNulls {
    public static void main(String[] args) {
        Object handle = null;
        try {
            if (choose()) {
                open();
                handle = new Object();
            }
        } finally {
            if (handle != null) close();
        }
        Object late = null;
        open(); // violates: closed
        if (choose()) late = new Object();
        if (late != null) close();
    }
}
