package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** A halt skips the block. */
final class ExitSkipsFinally {
    // returns: a b c
    // halts: a
    static void run() {
        try {
            a();
            if (maybe()) {
                System.exit(1);
            }
            b();
        } finally {
            c();
        }
    }
}
