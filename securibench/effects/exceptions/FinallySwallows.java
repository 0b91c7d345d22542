package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;

import effects.Failure;

/** A return in the block discards the exception. */
final class FinallySwallows {
    // returns: a b
    @SuppressWarnings("finally")
    static void run() {
        try {
            a();
            throw new Failure();
        } finally {
            b();
            return;
        }
    }
}
