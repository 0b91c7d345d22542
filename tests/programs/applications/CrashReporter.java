// A thread's handler receives its uncaught exception.
// guidelines: no-leak
import static support.Support.*;

public class CrashReporter {
    public static void main(String[] args) throws Exception {
        Thread worker = new Thread(() -> { throw new IllegalStateException(source()); });
        worker.setUncaughtExceptionHandler((thread, failure) -> sink(failure.getMessage())); // violates: no-leak
        worker.start();
        worker.join();
        sink("finished");
    }
}
