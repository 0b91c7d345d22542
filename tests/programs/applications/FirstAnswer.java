// Results arrive through a completion service and anyOf.
// guidelines: no-leak
import static support.Support.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import support.Support;

public class FirstAnswer {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        CompletionService<String> answers = new ExecutorCompletionService<>(pool);
        answers.submit(Support::source);
        sink(answers.take().get()); // violates: no-leak
        pool.shutdown();
        sink(CompletableFuture.anyOf(CompletableFuture.completedFuture(source())).join()); // violates: no-leak
    }
}
