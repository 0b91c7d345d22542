// Constant keys are kept apart, and an unknown one is any of them.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class MapKeys {
    public static void main(String[] args) {
        Map<String, String> map = new HashMap<>();
        map.put("k0", "plain");
        map.put("k1", source());
        sink(map.get("k0"));
        sink(map.get("k1")); // violates: no-leak
        sink(map.get("k" + number())); // violates: no-leak
        Map<String, String> other = new HashMap<>();
        other.put("k" + number(), source());
        sink(other.get("k2")); // violates: no-leak
    }
}
