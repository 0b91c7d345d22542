package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** The handler takes the place of the rest of the block. */
final class Caught {
    // returns: a (b | c)
    static void run() {
        try {
            a();
            mayFail();
            b();
        } catch (Failure e) {
            c();
        }
    }
}
