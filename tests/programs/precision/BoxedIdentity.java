// Equal boxes need not be the same object.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class BoxedIdentity {
    public static void main(String[] args) {
        Integer a = 1000, b = 1000;
        if (a != b) sink(source()); // violates: no-leak
        Map<Object, String> map = new HashMap<>();
        map.put(1, source());
        map.put(1L, "plain");
        map.put("1", "plain");
        sink(map.get(1)); // violates: no-leak
    }
}
