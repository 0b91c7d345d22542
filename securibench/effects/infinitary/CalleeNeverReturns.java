package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** Nothing follows a call that does not come back. */
final class CalleeNeverReturns {
    // returns: a c
    // endless: a b^w
    static void run() {
        a();
        if (maybe()) {
            spin();
        }
        c();
    }

    private static void spin() {
        while (true) {
            b();
        }
    }
}
