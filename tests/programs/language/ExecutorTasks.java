// A task has a trace of its own, and its result comes back.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class ExecutorTasks {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        auth();
        pool.submit(() -> {
            access(); // violates: checked-access
        }).get();
        Future<String> dirty = pool.submit(() -> source());
        Future<String> clean = pool.submit(() -> "plain");
        sink(dirty.get()); // violates: no-leak
        sink(clean.get());
        pool.shutdown();
    }
}
