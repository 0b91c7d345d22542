package effects.paper;

import static effects.Events.a;
import static effects.Events.b;

/** The region of the receiver, and not its declared type, picks the method. */
final class Overriding {
    static class A {
        Object f() {
            a();
            return null;
        }
    }

    static class B extends A {
        @Override
        Object f() {
            b();
            return null;
        }
    }

    // returns: b
    // weak returns: b
    static void created() {
        A x = new B();
        x.f();
    }

    static void unknown(A x) {
        x.f();
    }
}
