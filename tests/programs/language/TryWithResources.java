// A resource is closed on every way out, unless its constructor throws.
// guidelines: closed
// release: 8, 17, 25
import static support.Support.*;

import java.io.IOException;
import support.Support;

public class TryWithResources {
    static class Resource implements AutoCloseable {
        Resource() { open(); }
        public void close() { Support.close(); }
    }

    static class Fragile implements AutoCloseable {
        Fragile() throws IOException {
            open(); // violates: closed
            if (choose()) throw new IOException();
        }
        public void close() { Support.close(); }
    }

    public static void main(String[] args) throws Exception {
        try (Resource resource = new Resource()) {
            if (choose()) throw new IOException();
            if (choose()) return;
        }
        try (Fragile fragile = new Fragile()) {
            auth();
        }
    }
}
