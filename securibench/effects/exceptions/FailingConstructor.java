package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** The superclass's constructor may stop the construction. */
final class FailingConstructor {
    static class Base {
        Base() throws Failure {
            a();
            mayFail();
        }
    }

    static class Derived extends Base {
        Derived() throws Failure {
            b();
        }
    }

    // returns: a b c
    // throws: a
    static void run() throws Failure {
        new Derived();
        c();
    }
}
