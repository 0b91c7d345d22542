// Handlers are chosen by type, and exceptions carry data.
// guidelines: no-leak
import static support.Support.*;

import java.io.IOException;

public class ExceptionFlows {
    static void fail() throws IOException {
        if (choose()) throw new IOException(source());
        throw new IllegalStateException("plain");
    }

    static String overridden() {
        try {
            return source();
        } finally {
            return "plain";
        }
    }

    public static void main(String[] args) {
        try {
            fail();
        } catch (IOException failure) {
            sink(failure.getMessage()); // violates: no-leak
            sink(new RuntimeException(failure).getCause().getMessage()); // violates: no-leak
        } catch (IllegalStateException failure) {
            sink(failure.getMessage());
        }
        sink(overridden());
    }
}
