package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** The block runs on continue and on break. */
final class FinallyInLoop {
    // returns: (a b? c)* a c
    // endless: (a b? c)^w
    static void run() {
        while (true) {
            try {
                a();
                if (maybe()) {
                    continue;
                }
                if (maybe()) {
                    break;
                }
                b();
            } finally {
                c();
            }
        }
    }
}
