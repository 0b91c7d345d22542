// Standard output is redirected into a buffer.
// guidelines: no-leak
import static support.Support.*;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

public class CapturedConsole {
    public static void main(String[] args) {
        PrintStream console = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true));
        System.out.println(source());
        System.setOut(console);
        sink(captured.toString()); // violates: no-leak
    }
}
