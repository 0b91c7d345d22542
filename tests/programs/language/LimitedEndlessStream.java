// A limit ends a stream that has no end of its own.
// guidelines: closed
import static support.Support.*;

import java.util.stream.Stream;

public class LimitedEndlessStream {
    public static void main(String[] args) {
        open();
        Stream.iterate(0, n -> n + 1).limit(3).map(n -> n * 2).forEach(n -> choose());
        Stream.generate(() -> "a").limit(2).toList();
        close();
    }
}
