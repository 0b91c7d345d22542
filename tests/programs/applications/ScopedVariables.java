// Lookups go up a chain of scopes.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class ScopedVariables {
    static class Scope {
        final Scope parent;
        final Map<String, Object> variables = new HashMap<>();
        Scope(Scope parent) { this.parent = parent; }
        Object find(String name) {
            if (variables.containsKey(name)) return variables.get(name);
            return parent == null ? null : parent.find(name);
        }
    }

    public static void main(String[] args) {
        Scope global = new Scope(null);
        global.variables.put("user", source());
        Scope local = new Scope(new Scope(global));
        local.variables.put("i", 1);
        sink(local.find("user")); // violates: no-leak
        sink(local.find("i"));
    }
}
