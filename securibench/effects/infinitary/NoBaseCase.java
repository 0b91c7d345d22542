package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;

/** What follows the call is never reached. */
final class NoBaseCase {
    // endless: a^w
    static void run() {
        a();
        run();
        b();
    }
}
