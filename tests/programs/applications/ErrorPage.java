// A library's exception quotes its input, and a stack trace quotes that.
// guidelines: no-leak
import static support.Support.*;

import java.io.PrintWriter;
import java.io.StringWriter;

public class ErrorPage {
    public static void main(String[] args) {
        try {
            Integer.parseInt(source());
        } catch (NumberFormatException failure) {
            sink("not a number");
            sink(failure.getMessage()); // violates: no-leak
            StringWriter trace = new StringWriter();
            new IllegalStateException("failed", failure).printStackTrace(new PrintWriter(trace));
            sink(trace.toString()); // violates: no-leak
        }
    }
}
