// A collector made from four functions.
// guidelines: no-leak
import static support.Support.*;

import java.util.StringJoiner;
import java.util.stream.Collector;
import java.util.stream.Stream;

public class CustomCollector {
    static Collector<String, StringJoiner, String> bracketed() {
        return Collector.of(() -> new StringJoiner(",", "[", "]"), StringJoiner::add, StringJoiner::merge, StringJoiner::toString);
    }

    public static void main(String[] args) {
        sink(Stream.of("a", source()).collect(bracketed())); // violates: no-leak
        sink(Stream.of("a", "b").collect(bracketed())); // false alarm: no-leak
    }
}
