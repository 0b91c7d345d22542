// The finding is where the reference is written.
// guidelines: no-leak, checked-access
// not run: a stack trace does not show where a reference is written
import static support.Support.*;

import java.util.function.Consumer;
import support.Support;

public class MethodReferenceLocation {
    public static void main(String[] args) {
        Consumer<Object> dirty = Support::sink; // violates: no-leak
        Consumer<Object> clean = Support::sink;
        Runnable read = Support::access; // violates: checked-access
        dirty.accept(source());
        clean.accept("plain");
        read.run();
    }
}
