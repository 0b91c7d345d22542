// A bound that grows, and an iterable that never ends.
// guidelines: closed
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class LoopsWithMovingBounds {
    static int limit = 1;

    public static void main(String[] args) {
        int kind = number();
        List<String> work = new ArrayList<>(List.of("a"));
        if (kind == 0) {
            open(); // violates: closed
            while (!work.isEmpty()) work.add(choose() ? work.remove(0) : work.remove(0).trim());
        } else if (kind == 1) {
            open(); // violates: closed
            for (int i = 0; i < limit; i++) {
                limit = i + 2;
                if (choose()) i = 0;
            }
        } else if (kind == 2) {
            Iterable<Boolean> endless = () -> Stream.generate(() -> true).iterator();
            open(); // violates: closed
            for (boolean each : endless) choose();
        } else {
            open(); // violates: closed
            Stream.iterate(0, n -> n).forEach(n -> choose());
        }
        close();
    }
}
