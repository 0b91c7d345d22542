// Closing the outer reader closes the inner one.
// guidelines: closed
import static support.Support.*;

import java.io.BufferedReader;
import java.io.Reader;
import support.Support;

public class WrappedResource {
    static class Feed extends Reader {
        public int read(char[] into, int from, int length) { return -1; }
        public void close() { Support.close(); }
    }

    public static void main(String[] args) throws Exception {
        open();
        try (BufferedReader reader = new BufferedReader(new Feed())) {
            reader.readLine();
        }
        open(); // violates: closed
        new BufferedReader(new Feed()).readLine();
    }
}
