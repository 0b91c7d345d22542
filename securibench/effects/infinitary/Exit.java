package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** Only a halt ends this loop. */
final class Exit {
    // halts: (a c)* a b
    // endless: (a c)^w
    static void run() {
        while (true) {
            a();
            if (maybe()) {
                b();
                System.exit(0);
            }
            c();
        }
    }
}
