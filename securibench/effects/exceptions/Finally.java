package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** The block runs on both ways out. */
final class Finally {
    // returns: a b c
    // throws: a c
    static void run() throws Failure {
        try {
            a();
            mayFail();
            b();
        } finally {
            c();
        }
    }
}
