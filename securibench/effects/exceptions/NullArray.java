package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;

/** The JVM raises the exception, and only the block sees it. */
final class NullArray {
    // all returns: a b c
    // all throws: a c
    static int run(int[] values) {
        try {
            a();
            int length = values.length;
            b();
            return length;
        } finally {
            c();
        }
    }
}
