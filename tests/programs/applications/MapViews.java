// Writes through an entry and an iterator reach the collection.
// guidelines: no-leak
import static support.Support.*;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;

public class MapViews {
    public static void main(String[] args) {
        Map<String, String> map = new HashMap<>(Map.of("k", "plain"));
        Collection<String> view = map.values();
        for (Map.Entry<String, String> entry : map.entrySet()) entry.setValue(source());
        sink(view.iterator().next()); // violates: no-leak
        sink(map.keySet().iterator().next());
        List<String> list = new LinkedList<>(List.of("plain"));
        ListIterator<String> cursor = list.listIterator();
        cursor.next();
        cursor.set(source());
        sink(list.get(0)); // violates: no-leak
    }
}
