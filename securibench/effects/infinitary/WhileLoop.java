package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** A loop may stop after any round, or never. */
final class WhileLoop {
    // returns: a b* c
    // endless: a b^w
    static void run() {
        a();
        while (maybe()) {
            b();
        }
        c();
    }
}
