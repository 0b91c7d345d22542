package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** The body runs at least once. */
final class DoWhile {
    // returns: (a b)+
    // endless: (a b)^w
    static void run() {
        do {
            a();
            b();
        } while (maybe());
    }
}
