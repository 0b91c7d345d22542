// Thread pools.
// guidelines: executor-shut-down
// not run: each public method is an entry
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public final class Pools {
    private static final ExecutorService SHARED = Executors.newCachedThreadPool();
    private final ExecutorService owned = Executors.newSingleThreadExecutor();

    public int shutDown() throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(2, Thread::new);
        try {
            return pool.submit(() -> 1).get();
        } finally {
            pool.shutdownNow();
        }
    }

    public void leftOnFailure() throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(2); // violates: executor-shut-down
        pool.submit(() -> 1).get();
        pool.shutdown();
    }
}
