package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** Every attempt may fail. */
final class Retry {
    // returns: (a b)* a c
    // endless: (a b)^w
    static void run() {
        while (true) {
            try {
                a();
                mayFail();
                c();
                return;
            } catch (Failure e) {
                b();
            }
        }
    }
}
