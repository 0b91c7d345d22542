// A task's exception comes back from its future.
// guidelines: no-leak
import static support.Support.*;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

public class FailedTask {
    public static void main(String[] args) throws Exception {
        FutureTask<String> task = new FutureTask<>(() -> { throw new IOException(source()); });
        new Thread(task).start();
        try {
            sink(task.get());
        } catch (ExecutionException failure) {
            sink(failure.getCause().getMessage()); // violates: no-leak
        }
    }
}
