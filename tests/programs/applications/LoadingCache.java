// A cache that computes what it lacks.
// guidelines: no-leak
import static support.Support.*;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

public class LoadingCache {
    static class Cache<K, V> {
        private final Map<K, V> values = new ConcurrentHashMap<>();
        private final Function<K, V> loader;
        Cache(Function<K, V> loader) { this.loader = loader; }
        V get(K key) { return values.computeIfAbsent(key, loader); }
    }

    public static void main(String[] args) {
        Cache<Integer, String> profiles = new Cache<>(id -> source());
        Cache<Integer, String> labels = new Cache<>(id -> "label " + id);
        sink(profiles.get(1)); // violates: no-leak
        sink(labels.get(1));
    }
}
