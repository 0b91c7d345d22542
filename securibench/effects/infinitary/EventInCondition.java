package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** The condition is evaluated once more than the body. */
final class EventInCondition {
    // returns: a (b a)*
    // endless: (a b)^w
    static void run() {
        while (ask()) {
            b();
        }
    }

    private static boolean ask() {
        a();
        return maybe();
    }
}
