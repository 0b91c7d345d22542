// Data passes from stage to stage.
// guidelines: no-leak, checked-access
import static support.Support.*;

import java.util.concurrent.CompletableFuture;
import support.Support;

public class FutureStages {
    public static void main(String[] args) {
        CompletableFuture<String> input = CompletableFuture.supplyAsync(Support::source);
        sink(input.thenApply(text -> text + "!").join()); // violates: no-leak
        sink(input.thenApply(Support::escape).join());
        auth();
        CompletableFuture.runAsync(() -> {
            access(); // violates: checked-access
        }).join();
    }
}
