package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;

/** The counter never moves towards its bound. */
final class StuckCounter {
    // endless: a^w
    static void run() {
        for (int i = 0; i < 2; i *= 2) {
            a();
        }
        b();
    }
}
