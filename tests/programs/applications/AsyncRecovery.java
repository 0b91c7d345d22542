// A failed future recovers with the failure's message.
// guidelines: no-leak
import static support.Support.*;

import java.util.concurrent.CompletableFuture;

public class AsyncRecovery {
    public static void main(String[] args) {
        CompletableFuture<String> failing = CompletableFuture.supplyAsync(() -> {
            throw new IllegalStateException(source());
        });
        sink(failing.exceptionally(Throwable::getMessage).join()); // violates: no-leak
        sink(failing.handle((value, failure) -> failure == null ? "ok" : "failed").join());
    }
}
