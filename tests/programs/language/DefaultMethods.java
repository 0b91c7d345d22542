// The most specific default method is the one that runs.
// guidelines: no-leak
import static support.Support.*;

public class DefaultMethods {
    interface Filter { default String apply(String s) { return s; } }
    interface Escaping extends Filter { default String apply(String s) { return escape(s); } }
    static class Plain implements Filter {}
    static class Both extends Plain implements Escaping {}

    static class Explicit implements Filter {
        public String apply(String s) { return Filter.super.apply(s); }
    }

    public static void main(String[] args) {
        sink(new Plain().apply(source())); // violates: no-leak
        Filter both = new Both();
        sink(both.apply(source()));
        sink(new Explicit().apply(source())); // violates: no-leak
    }
}
