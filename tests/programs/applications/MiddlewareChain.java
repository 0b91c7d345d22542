// Handlers wrapped in middleware.
// guidelines: checked-access
import static support.Support.*;

public class MiddlewareChain {
    interface Handler { void handle(String path); }

    static Handler authenticated(Handler next) {
        return path -> {
            if (verify()) next.handle(path);
        };
    }

    static Handler trimmed(Handler next) { return path -> next.handle(path.trim()); }

    public static void main(String[] args) {
        Handler admin = trimmed(authenticated(path -> access()));
        Handler debug = trimmed(path -> access()); // violates: checked-access
        (choose() ? admin : debug).handle("/");
    }
}
