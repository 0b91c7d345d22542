// A checked exception comes from a method that does not declare it.
// guidelines: no-leak, closed
import static support.Support.*;

import java.io.IOException;

public class SneakyThrow {
    @SuppressWarnings("unchecked")
    static <T extends Throwable> void sneak(Throwable failure) throws T { throw (T) failure; }

    public static void main(String[] args) {
        Runnable task = () -> {
            if (choose()) sneak(new IOException(source()));
        };
        try {
            task.run();
        } catch (RuntimeException failure) {
            return;
        } catch (Exception failure) {
            sink(failure.getMessage()); // violates: no-leak
        }
        open(); // violates: closed
        task.run();
        close();
    }
}
