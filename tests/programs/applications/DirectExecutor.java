// An executor that runs each task on the caller's thread.
// guidelines: closed, no-leak
import static support.Support.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import support.Support;

public class DirectExecutor {
    public static void main(String[] args) {
        Executor direct = Runnable::run;
        CompletableFuture.runAsync(() -> open(), direct).join(); // violates: closed
        sink(CompletableFuture.supplyAsync(Support::source, direct).join()); // violates: no-leak
    }
}
