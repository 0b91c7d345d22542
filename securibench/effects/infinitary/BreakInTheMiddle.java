package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** The last round is cut short. */
final class BreakInTheMiddle {
    // returns: (a b)* a c
    // endless: (a b)^w
    static void run() {
        while (true) {
            a();
            if (maybe()) {
                break;
            }
            b();
        }
        c();
    }
}
