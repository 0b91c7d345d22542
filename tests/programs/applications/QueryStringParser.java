// A query string is split into a map.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class QueryStringParser {
    static Map<String, String> parse(String query) {
        Map<String, String> values = new HashMap<>();
        for (String pair : query.split("&")) {
            int at = pair.indexOf('=');
            values.put(pair.substring(0, at), pair.substring(at + 1));
        }
        return values;
    }

    public static void main(String[] args) {
        sink(parse("q=" + source()).get("q")); // violates: no-leak
        sink(parse("q=cats").get("q"));
    }
}
