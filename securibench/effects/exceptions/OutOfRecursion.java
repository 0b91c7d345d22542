package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** An exception skips what each pending call had left to do. */
final class OutOfRecursion {
    // returns: a+ c
    // endless: a^w
    static void run() {
        try {
            descend();
        } catch (Failure e) {
            c();
        }
    }

    private static void descend() throws Failure {
        a();
        mayFail();
        descend();
        b();
    }
}
