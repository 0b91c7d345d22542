package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** A round may skip its second half. */
final class Continue {
    // returns: (a b?)*
    // endless: (a b?)^w
    static void run() {
        while (maybe()) {
            a();
            if (maybe()) {
                continue;
            }
            b();
        }
    }
}
