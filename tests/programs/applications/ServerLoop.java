// A server loop with a path that skips the close for ever.
// guidelines: closed
import static support.Support.*;

public class ServerLoop {
    public static void main(String[] args) {
        while (true) {
            boolean isMalformed = choose();
            open(); // violates: closed (infinite)
            if (isMalformed) continue;
            if (verify()) access();
            close();
        }
    }
}
