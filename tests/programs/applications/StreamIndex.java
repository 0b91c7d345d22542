// A map built from a stream, with a merge function.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class StreamIndex {
    public static void main(String[] args) {
        Map<Integer, String> byLength = Stream.of("one", "two")
                .collect(Collectors.toMap(String::length, word -> word, (a, b) -> source()));
        sink(byLength.get(3)); // violates: no-leak
        Map<Boolean, List<String>> parts = Stream.of("one", "three")
                .collect(Collectors.partitioningBy(word -> word.length() > 3));
        sink(parts.get(true));
    }
}
