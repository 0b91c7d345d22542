package effects.infinitary;

import static effects.Events.a;
import static effects.Events.maybe;

/** An endless descent may finish subtrees on its way, or finish none. */
final class TreeRecursion {
    // returns: a+
    // endless: a^w | a* ()^w
    static void run() {
        if (maybe()) {
            run();
            run();
        } else {
            a();
        }
    }
}
