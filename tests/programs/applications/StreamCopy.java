// Bytes are copied through a buffer.
// guidelines: no-leak
import static support.Support.*;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

public class StreamCopy {
    static String copy(String text) throws IOException {
        InputStream in = new ByteArrayInputStream(text.getBytes());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[4];
        for (int n; (n = in.read(buffer)) != -1; ) out.write(buffer, 0, n);
        return out.toString();
    }

    public static void main(String[] args) throws Exception {
        sink(copy(source())); // violates: no-leak
        sink(copy("plain"));
    }
}
