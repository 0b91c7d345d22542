package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

/** An exception from the block replaces the first one. */
final class FinallyThrows {
    // returns: a c
    @SuppressWarnings("finally")
    static void run() {
        try {
            try {
                mayFail();
            } finally {
                a();
                throw new IllegalStateException();
            }
        } catch (IllegalStateException e) {
            c();
        } catch (Exception e) {
            b();
        }
    }
}
