// A map of lists.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Multimap {
    private final Map<String, List<String>> values = new HashMap<>();
    void put(String key, String value) { values.computeIfAbsent(key, k -> new ArrayList<>()).add(value); }
    List<String> get(String key) { return values.getOrDefault(key, Collections.emptyList()); }

    public static void main(String[] args) {
        Multimap request = new Multimap(), response = new Multimap();
        request.put("Accept", source());
        response.put("Server", "demo");
        sink(request.get("Accept")); // violates: no-leak
        sink(response.get("Server"));
    }
}
