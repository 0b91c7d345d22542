package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** A run may stay in one call's loop, or call for ever. */
final class LoopInRecursion {
    // returns: (a b*)+
    // endless: (a b*)^w | (a b*)* a b^w
    static void run() {
        a();
        while (maybe()) {
            b();
        }
        if (maybe()) {
            run();
        }
    }
}
