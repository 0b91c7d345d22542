// Static, bound, unbound and constructor references.
// guidelines: no-leak
// release: 8, 17
import static support.Support.*;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import support.Support;

public class MethodReferences {
    static class Name {
        final String text;
        Name(String text) { this.text = text; }
        String text() { return text; }
    }

    public static void main(String[] args) {
        Supplier<String> input = Support::source;
        UnaryOperator<String> cleaner = Support::escape;
        Function<String, Name> make = Name::new;
        Function<Name, String> unbound = Name::text;
        Supplier<String> bound = make.apply(input.get())::text;
        sink(bound.get()); // violates: no-leak
        sink(cleaner.apply(bound.get()));
        sink(unbound.apply(new Name(source()))); // violates: no-leak
        sink(unbound.apply(new Name("plain")));
        IntFunction<String[]> array = String[]::new;
        sink(array.apply(2));
    }
}
