// The current user lives in a thread-local variable.
// guidelines: no-leak
import static support.Support.*;

public class RequestContext {
    static final ThreadLocal<String> USER = new ThreadLocal<>();
    static final ThreadLocal<StringBuilder> BUFFER = ThreadLocal.withInitial(StringBuilder::new);
    static final ThreadLocal<String> LANGUAGE = ThreadLocal.withInitial(() -> "en");

    public static void main(String[] args) {
        USER.set(source());
        try {
            BUFFER.get().append(USER.get());
            sink(BUFFER.get().toString()); // violates: no-leak
            sink(LANGUAGE.get());
        } finally {
            USER.remove();
        }
    }
}
