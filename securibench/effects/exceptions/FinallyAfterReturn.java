package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** The block runs after an early return too. */
final class FinallyAfterReturn {
    // returns: a b? c
    static void run() {
        try {
            a();
            if (maybe()) {
                return;
            }
            b();
        } finally {
            c();
        }
    }
}
