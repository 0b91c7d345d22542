// A cache hit skips the login that its loader performs.
// guidelines: checked-access
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class CachedLogin {
    public static void main(String[] args) {
        Map<String, String> tokens = new HashMap<>();
        if (choose()) tokens.put("bob", "stale");
        tokens.computeIfAbsent("bob", user -> { auth(); return "fresh"; });
        access(); // violates: checked-access
        auth();
        access();
    }
}
