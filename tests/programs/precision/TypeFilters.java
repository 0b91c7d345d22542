// Casts and instanceof let through only what fits.
// guidelines: no-leak
import static support.Support.*;

public class TypeFilters {
    interface Value { String text(); }
    record Dirty(String text) implements Value {}
    record Clean(String text) implements Value {}

    public static void main(String[] args) {
        Value value = choose() ? new Dirty(source()) : new Clean("plain");
        if (value instanceof Clean) sink(value.text());
        if (!(value instanceof Dirty)) sink(value.text());
        if (!(value instanceof Clean)) sink(value.text()); // violates: no-leak
        sink(((Clean) value).text());
    }
}
