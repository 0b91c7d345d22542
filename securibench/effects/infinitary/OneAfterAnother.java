package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** The second loop is reached only if the first one ends. */
final class OneAfterAnother {
    // returns: a* b*
    // endless: a^w | a* b^w
    static void run() {
        while (maybe()) {
            a();
        }
        while (maybe()) {
            b();
        }
    }
}
