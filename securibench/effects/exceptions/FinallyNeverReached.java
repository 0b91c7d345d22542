package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** An endless run skips the block. */
final class FinallyNeverReached {
    // returns: a* b
    // endless: a^w
    static void run() {
        try {
            while (maybe()) {
                a();
            }
        } finally {
            b();
        }
    }
}
