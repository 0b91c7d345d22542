package effects.infinitary;

import static effects.Events.a;
import static effects.Events.maybe;

/** The events come on the way back, so the endless run is silent. */
final class HeadRecursion {
    // returns: a+
    // endless: ()^w
    static void run() {
        if (maybe()) {
            run();
        }
        a();
    }
}
