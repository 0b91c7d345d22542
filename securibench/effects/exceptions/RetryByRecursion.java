package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.mayFail;

import effects.Failure;

/** The handler calls the method again. */
final class RetryByRecursion {
    // returns: a (b a)*
    // endless: (a b)^w
    static void run() {
        try {
            a();
            mayFail();
        } catch (Failure e) {
            b();
            run();
        }
    }
}
