package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.mayFail;

import effects.Failure;

/** The exception leaves the method. */
final class Uncaught {
    // returns: a b
    // throws: a
    static void run() throws Failure {
        a();
        mayFail();
        b();
    }
}
