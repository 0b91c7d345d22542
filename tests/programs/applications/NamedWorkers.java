// A pool calls its thread factory and its hooks.
// guidelines: checked-access
import static support.Support.*;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class NamedWorkers {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            access(); // violates: checked-access
            return new Thread(task);
        }) {
            @Override
            protected void beforeExecute(Thread thread, Runnable task) {
                access(); // violates: checked-access
            }
        };
        pool.submit(() -> {}).get();
        pool.shutdown();
    }
}
