// The handler that javac writes for a monitor covers itself, but is no endless loop.
// guidelines: closed, always-closed
// release: 8, 17
import static support.Support.*;

public class Synchronized {
    static final Object LOCK = new Object();
    static int count;
    static synchronized void bump() { count++; }

    public static void main(String[] args) {
        open();
        try {
            synchronized (LOCK) {
                bump();
                if (choose()) throw new IllegalStateException();
            }
        } finally {
            close();
        }
        open(); // violates: closed, always-closed
        synchronized (LOCK) {
            if (choose()) return;
        }
        close();
    }
}
