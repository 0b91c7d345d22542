// Plugins register themselves by name.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import support.Support;

public class PluginRegistry {
    static final Map<String, UnaryOperator<String>> PLUGINS = new HashMap<>();

    static {
        PLUGINS.put("html", Support::escape);
        PLUGINS.put("upper", String::toUpperCase);
    }

    public static void main(String[] args) {
        sink(PLUGINS.get("html").apply(source()));
        sink(PLUGINS.get("upper").apply(source())); // violates: no-leak
    }
}
