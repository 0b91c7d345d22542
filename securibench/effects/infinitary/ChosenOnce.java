package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;

/** A parameter keeps its value, so the rounds all choose alike. */
final class ChosenOnce {
    // endless: a^w | b^w
    static void run(boolean first) {
        while (true) {
            if (first) {
                a();
            } else {
                b();
            }
        }
    }
}
