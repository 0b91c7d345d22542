package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;

/** Library code may throw what it declares. */
final class DeclaredByLibrary {
    // returns: a (b | c)
    static void run(long millis) {
        try {
            a();
            Thread.sleep(millis);
            b();
        } catch (InterruptedException e) {
            c();
        }
    }
}
