// Values behind weak references.
// guidelines: no-leak
import static support.Support.*;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

public class WeakCache {
    public static void main(String[] args) {
        String token = source();
        Map<String, WeakReference<String>> cache = new WeakHashMap<>();
        cache.put("token", new WeakReference<>(token));
        sink(cache.get("token").get()); // violates: no-leak
        sink(new WeakReference<>("plain").get());
    }
}
