package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** The inner loop can leave both loops. */
final class LabelledBreak {
    // returns: (a b*)* a b+ c
    // endless: (a b*)^w | (a b*)* a b^w
    static void run() {
        outer:
        while (true) {
            a();
            while (maybe()) {
                b();
                if (maybe()) {
                    break outer;
                }
            }
        }
        c();
    }
}
