// Bounded retries, of which one kind forgets to close.
// guidelines: closed
import static support.Support.*;

import java.io.IOException;

public class RetryLoop {
    static void send() throws IOException {
        if (choose()) throw new IOException("busy");
    }

    public static void main(String[] args) {
        for (int attempt = 1; attempt <= 3; attempt++) {
            open();
            try {
                send();
                break;
            } catch (IOException busy) {
                continue;
            } finally {
                close();
            }
        }
        try {
            open(); // violates: closed
            send();
            close();
        } catch (IOException busy) {
            System.err.println("gave up");
        }
    }
}
