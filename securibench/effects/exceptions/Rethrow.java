package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** The handler passes the exception on. */
final class Rethrow {
    // returns: a
    // throws: b c
    static void run() throws Failure {
        try {
            inner();
        } catch (Failure e) {
            c();
            throw e;
        }
    }

    private static void inner() throws Failure {
        try {
            mayFail();
            a();
        } catch (Failure e) {
            b();
            throw e;
        }
    }
}
