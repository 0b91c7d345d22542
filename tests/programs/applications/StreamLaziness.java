// A stream's steps run at its end, and some never do.
// guidelines: checked-access
import static support.Support.*;

import java.util.stream.Stream;

public class StreamLaziness {
    public static void main(String[] args) {
        Stream<String> names = Stream.of("a", "b").peek(name -> auth());
        access(); // violates: checked-access
        names.findFirst();
        auth();
        Stream.of("a").forEach(name -> access());
    }
}
