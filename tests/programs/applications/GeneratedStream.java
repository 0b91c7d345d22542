// Streams from a generator, a seed and a range.
// guidelines: no-leak
import static support.Support.*;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import support.Support;

public class GeneratedStream {
    public static void main(String[] args) {
        sink(Stream.generate(Support::source).limit(2).toList()); // violates: no-leak
        sink(Stream.iterate("a", text -> text + source()).limit(2).toList()); // violates: no-leak
        String[] cells = {"a", source()};
        IntStream.range(0, cells.length).mapToObj(i -> cells[i]).forEach(cell -> sink(cell)); // violates: no-leak
        IntStream.range(0, cells.length).mapToObj(i -> "row " + i).forEach(row -> sink(row));
    }
}
