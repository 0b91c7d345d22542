// A field of a subclass hides one of its superclass, and private methods do not override.
// guidelines: no-leak
import static support.Support.*;

public class HiddenFields {
    static class Base {
        String name = source();
        private String label() { return source(); }
        String describe() { return label(); }
        static String kind() { return source(); }
    }

    static class Derived extends Base {
        String name = "plain";
        String label() { return "plain"; }
        static String kind() { return "plain"; }
    }

    public static void main(String[] args) {
        Derived derived = new Derived();
        sink(derived.name);
        sink(((Base) derived).name); // violates: no-leak
        sink(derived.describe()); // violates: no-leak
        sink(derived.label());
        sink(Derived.kind());
    }
}
