package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** A run may stay in the outer loop or in the inner one. */
final class Nested {
    // returns: (a b* c)*
    // endless: (a b* c)^w | (a b* c)* a b^w
    static void run() {
        while (maybe()) {
            a();
            while (maybe()) {
                b();
            }
            c();
        }
    }
}
