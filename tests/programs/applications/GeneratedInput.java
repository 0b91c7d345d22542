// An input stream written by hand, read in bulk.
// guidelines: no-leak
import static support.Support.*;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Scanner;

public class GeneratedInput {
    static class Feed extends InputStream {
        final byte[] data = source().getBytes();
        int at;
        public int read() { return at < data.length ? data[at++] & 0xff : -1; }
    }

    public static void main(String[] args) throws Exception {
        sink(new String(new Feed().readAllBytes())); // violates: no-leak
        sink(new Scanner(new Feed()).useDelimiter("\\A").next()); // violates: no-leak
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Feed().transferTo(out);
        sink(out.toString()); // violates: no-leak
        sink(new BufferedReader(new InputStreamReader(new Feed())).lines().findFirst().get()); // violates: no-leak
    }
}
