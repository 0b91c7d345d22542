package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;

/** A loop with a small constant bound has no endless run. */
final class Twice {
    // returns: a a b
    static void run() {
        for (int i = 0; i < 2; i++) {
            a();
        }
        b();
    }
}
