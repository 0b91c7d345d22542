// A map that inherits nearly everything from AbstractMap.
// guidelines: no-leak
import static support.Support.*;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class MapAdapter {
    static class Environment extends AbstractMap<String, String> {
        public Set<Map.Entry<String, String>> entrySet() { return Set.of(Map.entry("user", source())); }
    }

    public static void main(String[] args) {
        sink(new Environment().get("user")); // violates: no-leak
        sink(new HashMap<>(new Environment()).get("user")); // violates: no-leak
        new Environment().forEach((name, value) -> sink(value)); // violates: no-leak
        sink(new Environment().size());
    }
}
