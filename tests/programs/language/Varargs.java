// Variable arguments are an array.
// guidelines: no-leak
import static support.Support.*;

public class Varargs {
    static String first(String... parts) { return parts[0]; }

    static String join(Object... parts) {
        String all = "";
        for (Object part : parts) all += part;
        return all;
    }

    public static void main(String[] args) {
        sink(first(source(), "b")); // violates: no-leak
        sink(first("a", source()));
        sink(join("a", 1, source())); // violates: no-leak
        sink(join());
    }
}
