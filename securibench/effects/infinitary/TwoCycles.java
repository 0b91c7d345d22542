package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** Two cycles of calls pass through one method. */
final class TwoCycles {
    // endless: (a b | a c)^w
    static void run() {
        a();
        if (maybe()) {
            left();
        } else {
            right();
        }
    }

    private static void left() {
        b();
        run();
    }

    private static void right() {
        c();
        run();
    }
}
