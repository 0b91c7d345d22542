// Futures are composed and combined.
// guidelines: no-leak
import static support.Support.*;

import java.util.concurrent.CompletableFuture;

public class AsyncCheckout {
    static CompletableFuture<String> address(String user) {
        return CompletableFuture.supplyAsync(() -> "home of " + user);
    }

    public static void main(String[] args) {
        CompletableFuture<String> user = CompletableFuture.completedFuture(source());
        CompletableFuture<String> price = CompletableFuture.supplyAsync(() -> "9.99");
        sink(user.thenCompose(AsyncCheckout::address).thenCombine(price, (a, p) -> a + p).join()); // violates: no-leak
        sink(user.thenCombine(price, (u, p) -> p).join());
    }
}
