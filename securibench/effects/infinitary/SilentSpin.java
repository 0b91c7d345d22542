package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** An endless run can have a finite trace. */
final class SilentSpin {
    // returns: a b
    // endless: a ()^w
    static void run() {
        a();
        while (maybe()) {
            Thread.onSpinWait();
        }
        b();
    }
}
