// Different constants may name one entry, and elements move.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class KeysThatAreNotApart {
    public static void main(String[] args) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("HOST", source());
        sink(headers.get("host")); // violates: no-leak
        List<String> list = new ArrayList<>();
        list.add("plain");
        list.add(source());
        list.remove(0);
        sink(list.get(0)); // violates: no-leak
        String[] slots = {source(), "plain"};
        Arrays.sort(slots);
        sink(slots[1]); // violates: no-leak
    }
}
