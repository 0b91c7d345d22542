// Nested lists are flattened and reduced.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import support.Support;

public class StreamFlattening {
    public static void main(String[] args) {
        List<List<String>> pages = List.of(List.of("a"), List.of("b", source()));
        sink(pages.stream().flatMap(List::stream).reduce("", String::concat)); // violates: no-leak
        sink(pages.stream().flatMap(List::stream).map(Support::escape).toList());
        sink(pages.stream().flatMap(List::stream).toArray(String[]::new)); // violates: no-leak
    }
}
