// A sanitiser cleans its result only, and a decoder undoes it.
// guidelines: no-leak
import static support.Support.*;

public class Sanitisers {
    public static void main(String[] args) {
        String raw = source();
        String safe = escape(raw);
        sink(safe);
        sink(raw); // violates: no-leak
        sink(unescape(safe)); // violates: no-leak
        sink(unescape("plain"));
        sink(safe + raw); // violates: no-leak
        String either = choose() ? safe : raw;
        sink(escape(either));
        sink(unescape(escape(either))); // violates: no-leak
        sink(raw.length());
        sink(raw.isEmpty() ? "empty" : "full");
    }
}
