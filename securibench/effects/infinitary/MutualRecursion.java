package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** Either method may be the last. */
final class MutualRecursion {
    // returns: a (b a)* b?
    // endless: (a b)^w
    static void run() {
        a();
        if (maybe()) {
            other();
        }
    }

    private static void other() {
        b();
        if (maybe()) {
            run();
        }
    }
}
