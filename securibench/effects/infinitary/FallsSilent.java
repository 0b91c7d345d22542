package effects.infinitary;

import static effects.Events.a;
import static effects.Events.maybe;

/** The events may stop while the loop goes on. */
final class FallsSilent {
    // endless: a^w | a* ()^w
    static void run() {
        while (true) {
            if (maybe()) {
                a();
            }
        }
    }
}
