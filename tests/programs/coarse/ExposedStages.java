// A stream whose stages are known only as objects still runs them.
// guidelines: checked-access
import static support.Support.*;

import java.util.Iterator;
import java.util.stream.Stream;

public class ExposedStages {
    static Iterator<String> items;

    public static void main(String[] args) {
        items = Stream.of("one").peek(item -> {
            access(); // violates: checked-access
        }).iterator();
        if (choose()) items = Stream.of("two").skip(1).iterator();
        if (choose()) items = Stream.of("three").sorted().iterator();
        if (choose()) items = Stream.of("four").distinct().iterator();
        items.next();
    }
}
