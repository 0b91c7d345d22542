// Decorators stacked in different orders.
// guidelines: no-leak
import static support.Support.*;

import support.Support;

public class TextDecorators {
    interface Text { String get(); }

    record Trimmed(Text inner) implements Text {
        public String get() { return inner.get().trim(); }
    }

    record Escaped(Text inner) implements Text {
        public String get() { return escape(inner.get()); }
    }

    public static void main(String[] args) {
        sink(new Trimmed(new Escaped(Support::source)).get());
        sink(new Trimmed(new Trimmed(Support::source)).get()); // violates: no-leak
    }
}
