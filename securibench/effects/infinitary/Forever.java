package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;

/** No run ends. */
final class Forever {
    // endless: a (b c)^w
    static void run() {
        a();
        while (true) {
            b();
            c();
        }
    }
}
