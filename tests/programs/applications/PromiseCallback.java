// A callback is attached before its promise is completed.
// guidelines: no-leak
import static support.Support.*;

import java.util.concurrent.CompletableFuture;

public class PromiseCallback {
    public static void main(String[] args) {
        CompletableFuture<String> reply = new CompletableFuture<>(), ready = new CompletableFuture<>();
        reply.thenAccept(text -> sink(text)); // violates: no-leak
        ready.thenAccept(text -> sink(text));
        reply.complete(source());
        ready.complete("ready");
    }
}
