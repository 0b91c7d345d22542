package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;

import effects.Failure;

/** The class of the exception picks the handler. */
final class HandlerByClass {
    // returns: a b | c
    static void run(boolean cond) {
        try {
            if (cond) {
                a();
                throw new Failure();
            }
            throw new Exception();
        } catch (Failure e) {
            b();
        } catch (Exception e) {
            c();
        }
    }
}
