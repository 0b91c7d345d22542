package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** Recursion in place of a loop. */
final class TailRecursion {
    // returns: a* b
    // endless: a^w
    static void run() {
        if (maybe()) {
            a();
            run();
        } else {
            b();
        }
    }
}
