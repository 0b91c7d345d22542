// A supplier that remembers its value.
// guidelines: no-leak
import static support.Support.*;

import java.util.function.Supplier;
import support.Support;

public class LazyValue {
    static class Lazy<T> implements Supplier<T> {
        private Supplier<T> maker;
        private volatile T value;
        Lazy(Supplier<T> maker) { this.maker = maker; }
        public synchronized T get() {
            if (value == null) {
                value = maker.get();
                maker = null;
            }
            return value;
        }
    }

    public static void main(String[] args) {
        sink(new Lazy<>(Support::source).get()); // violates: no-leak
        sink(new Lazy<>(() -> "plain").get());
    }
}
