// A batch of tasks and their futures.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import support.Support;

public class ScatterGather {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            List<Callable<String>> lookups = List.of(() -> "cached", Support::source);
            for (Future<String> answer : pool.invokeAll(lookups)) sink(answer.get()); // violates: no-leak
            List<Callable<String>> pings = List.of(() -> "pong");
            sink(pool.invokeAny(pings));
        } finally {
            pool.shutdown();
        }
    }
}
