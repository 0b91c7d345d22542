// Sublists, wrappers and array views share their backing.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

public class ListWindows {
    public static void main(String[] args) {
        String[] backing = {"a", "b"};
        Arrays.asList(backing).set(0, source());
        sink(backing[0]); // violates: no-leak
        List<String> all = new ArrayList<>(List.of("a", "b"));
        List<String> readOnly = Collections.unmodifiableList(all);
        all.subList(0, 1).add(source());
        sink(readOnly.get(1)); // violates: no-leak
        sink(List.of("a", "b").subList(0, 1));
    }
}
