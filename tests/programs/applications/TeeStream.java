// A filter stream whose inherited bulk write calls its override.
// guidelines: no-leak
import static support.Support.*;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

public class TeeStream {
    static class Tee extends FilterOutputStream {
        final ByteArrayOutputStream copy = new ByteArrayOutputStream();
        Tee(OutputStream out) { super(out); }
        @Override
        public void write(int b) throws IOException {
            copy.write(b);
            out.write(b);
        }
    }

    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream target = new ByteArrayOutputStream();
        Tee tee = new Tee(target);
        new PrintStream(tee, true).print(source());
        sink(tee.copy.toString()); // violates: no-leak
        sink(target.toString()); // violates: no-leak
        sink(target.size());
    }
}
