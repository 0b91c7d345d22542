// Lines are read through a stack of wrappers.
// guidelines: no-leak
import static support.Support.*;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

public class LineReader {
    static String firstLine(String text) throws IOException {
        InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
            return reader.readLine();
        }
    }

    public static void main(String[] args) throws Exception {
        sink(firstLine(source())); // violates: no-leak
        sink(firstLine("plain"));
    }
}
