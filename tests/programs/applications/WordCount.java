// Counts are clean, and the words are not.
// guidelines: no-leak
import static support.Support.*;

import java.util.Map;
import java.util.TreeMap;

public class WordCount {
    public static void main(String[] args) {
        Map<String, Integer> counts = new TreeMap<>();
        for (String word : ("a b " + source()).split(" ")) counts.merge(word, 1, Integer::sum);
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            sink(entry.getKey()); // violates: no-leak
            sink(entry.getValue());
        }
    }
}
