// Writes to a map that keep the old value, or copy another map.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class SettingsOverlay {
    public static void main(String[] args) {
        Map<String, String> user = new HashMap<>();
        user.put("name", source());
        user.putIfAbsent("name", "guest");
        user.replace("name", "nobody", "guest");
        user.remove("name", "nobody");
        sink(user.get("name")); // violates: no-leak
        Map<String, String> all = new HashMap<>();
        all.put("name", "guest");
        all.putAll(user);
        sink(all.put("name", "guest")); // violates: no-leak
        user.compute("name", (key, old) -> old + "!");
        sink(user.merge("name", "?", String::concat)); // violates: no-leak
        sink(user.keySet()); // false alarm: no-leak
    }
}
