// Services are found by their interface.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;

public class ServiceLocator {
    interface Greeter { String greet(); }
    interface Clock { String now(); }
    static final Map<Class<?>, Object> SERVICES = new HashMap<>();
    static <T> T find(Class<T> type) { return type.cast(SERVICES.get(type)); }

    public static void main(String[] args) {
        SERVICES.put(Greeter.class, (Greeter) () -> "hello " + source());
        SERVICES.put(Clock.class, (Clock) () -> "noon");
        sink(find(Greeter.class).greet()); // violates: no-leak
        sink(find(Clock.class).now());
    }
}
