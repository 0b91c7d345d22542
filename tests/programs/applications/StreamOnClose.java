// A stream releases its cursor when it is closed.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.util.stream.Stream;

public class StreamOnClose {
    static Stream<String> rows() { return Stream.of("a", source()).onClose(() -> access()); } // violates: checked-access

    public static void main(String[] args) {
        try (Stream<String> rows = rows()) {
            sink(rows.skip(1).findFirst().orElse("")); // violates: no-leak
        }
    }
}
