// Text survives compression.
// guidelines: no-leak
import static support.Support.*;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

public class CompressedPayload {
    static String roundTrip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(bytes))) {
            out.write(text);
        }
        return new String(new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray())).readAllBytes());
    }

    public static void main(String[] args) throws Exception {
        sink(roundTrip(source())); // violates: no-leak
        sink(roundTrip("plain"));
    }
}
