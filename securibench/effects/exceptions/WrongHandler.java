package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;

import effects.Failure;

/** A handler for another class is passed by. */
final class WrongHandler {
    // throws: a
    static void run() throws Failure {
        try {
            a();
            throw new Failure();
        } catch (IllegalStateException e) {
            b();
        }
        c();
    }
}
