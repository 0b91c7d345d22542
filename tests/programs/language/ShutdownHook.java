// A shutdown hook has a trace of its own.
// guidelines: checked-access
// not run: the hook runs only when the JVM ends
import static support.Support.*;

public class ShutdownHook {
    public static void main(String[] args) {
        auth();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> access())); // violates: checked-access
        access();
    }
}
