// Ranges and neighbours in a sorted map.
// guidelines: no-leak
import static support.Support.*;

import java.util.TreeMap;

public class SortedIndex {
    public static void main(String[] args) {
        TreeMap<Integer, String> index = new TreeMap<>();
        index.headMap(10).put(5, source());
        sink(index.get(5)); // violates: no-leak
        sink(index.floorEntry(7).getValue()); // violates: no-leak
        sink(index.descendingMap().values()); // violates: no-leak
        sink(index.firstKey());
    }
}
