// Two arguments may be one object.
// guidelines: no-leak
// not run: its callers are not yet written
import static support.Support.*;

import java.util.Collection;
import java.util.List;

public class LibraryAliases {
    public static final class Cell { public String value; }
    public static final class Other { String value = ""; }

    public static void cells(Cell a, Cell b, Other other) {
        b.value = "plain";
        a.value = source();
        sink(b.value); // violates: no-leak
        sink(other.value);
    }

    public static void arrays(String[] a, Object[] b) {
        a[0] = source();
        sink(b[0]); // violates: no-leak
    }

    public static void lists(List<String> a, Collection<String> b) {
        a.add(source());
        sink(b.iterator().next()); // violates: no-leak
    }
}
