package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.maybe;

/** Each round chooses afresh. */
final class EitherForever {
    // endless: (a | b)^w
    static void run() {
        while (true) {
            if (maybe()) {
                a();
            } else {
                b();
            }
        }
    }
}
