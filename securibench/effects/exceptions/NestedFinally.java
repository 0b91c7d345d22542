package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** The inner block runs first. */
final class NestedFinally {
    // returns: a b c
    // throws: b c
    static void run() throws Failure {
        try {
            try {
                mayFail();
                a();
            } finally {
                b();
            }
        } finally {
            c();
        }
    }
}
