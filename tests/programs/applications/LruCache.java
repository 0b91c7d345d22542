// A map that evicts its eldest entry through a hook.
// guidelines: no-leak
import static support.Support.*;

import java.util.LinkedHashMap;
import java.util.Map;

public class LruCache {
    static class Cache extends LinkedHashMap<String, String> {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
            if (size() <= 1) return false;
            sink(eldest.getValue()); // violates: no-leak
            return true;
        }
    }

    public static void main(String[] args) {
        Cache cache = new Cache();
        cache.put("a", source());
        cache.put("b", "plain");
        sink(cache.size());
    }
}
