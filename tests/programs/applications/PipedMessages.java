// What goes into one end of a pipe comes out of the other.
// guidelines: no-leak
import static support.Support.*;

import java.io.BufferedReader;
import java.io.PipedReader;
import java.io.PipedWriter;

public class PipedMessages {
    public static void main(String[] args) throws Exception {
        PipedWriter out = new PipedWriter();
        BufferedReader in = new BufferedReader(new PipedReader(out));
        out.write(source() + "\n");
        sink(in.readLine()); // violates: no-leak
    }
}
