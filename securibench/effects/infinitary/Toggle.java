package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** A flag makes the events alternate. */
final class Toggle {
    // returns: (a b)* a?
    // endless: (a b)^w
    static void run() {
        boolean even = true;
        while (maybe()) {
            if (even) {
                a();
            } else {
                b();
            }
            even = !even;
        }
    }
}
