// A map subclass that rewrites its keys.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class CaseBlindHeaders {
    static class Headers extends HashMap<String, String> {
        @Override
        public String put(String name, String value) { return super.put(name.toLowerCase(), value); }
    }

    public static void main(String[] args) {
        Map<String, String> headers = new Headers();
        headers.put("Host", source());
        sink(headers.get("host")); // violates: no-leak
        sink(headers.keySet()); // false alarm: no-leak
    }
}
