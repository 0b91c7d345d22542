// A lazy stream opens after its maker has closed.
// guidelines: closed
import static support.Support.*;

import java.util.stream.Stream;

public class StreamAfterClose {
    public static void main(String[] args) {
        Stream<String> rows = Stream.of("a").map(name -> {
            open(); // violates: closed
            return name;
        });
        close();
        rows.forEach(row -> {});
    }
}
