package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

import effects.Failure;

/** One handler takes two classes, and not a third. */
final class MultiCatch {
    // returns: (a | b) c
    // throws: ()
    static void run() {
        try {
            if (maybe()) {
                a();
                throw new Failure();
            }
            if (maybe()) {
                b();
                throw new IllegalStateException();
            }
            throw new IllegalArgumentException();
        } catch (Failure | IllegalStateException e) {
            c();
        }
    }
}
