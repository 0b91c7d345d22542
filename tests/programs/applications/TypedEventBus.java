// Handlers are looked up by the class of the event.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

public class TypedEventBus {
    record Login(String user) {}
    record Tick(String time) {}

    static class Bus {
        private final Map<Class<?>, List<Consumer<Object>>> handlers = new HashMap<>();
        <T> void on(Class<T> type, Consumer<T> handler) {
            handlers.computeIfAbsent(type, key -> new ArrayList<>()).add(e -> handler.accept(type.cast(e)));
        }
        void post(Object event) {
            handlers.getOrDefault(event.getClass(), List.of()).forEach(h -> h.accept(event));
        }
    }

    public static void main(String[] args) {
        Bus bus = new Bus();
        bus.on(Login.class, login -> sink(login.user())); // violates: no-leak
        bus.on(Tick.class, tick -> sink(tick.time()));
        bus.post(new Login(source()));
        bus.post(new Tick("noon"));
    }
}
