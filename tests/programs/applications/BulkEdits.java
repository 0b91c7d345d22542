// Collections are changed in place by callbacks and helpers.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class BulkEdits {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>(List.of("a", "b"));
        names.replaceAll(name -> name + source());
        sink(names.get(1)); // violates: no-leak
        Set<String> seen = new LinkedHashSet<>();
        Collections.addAll(seen, "a", source());
        seen.removeIf(name -> {
            sink(name); // violates: no-leak
            return false;
        });
        String[] slots = new String[2];
        Arrays.setAll(slots, i -> source());
        sink(slots[1]); // violates: no-leak
        sink(seen.size());
    }
}
