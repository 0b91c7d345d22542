package effects.paper;

import static effects.Events.a;
import static effects.Events.b;

/** A body is typed once for each region of its variable, so a and b never mix. */
final class Regions {
    static class C {
        void f() {
            a();
        }

        void g() {
            f();
            f();
        }
    }

    static class D extends C {
        @Override
        void f() {
            b();
        }
    }

    // returns: a | b
    // weak returns: a | b
    static void once(boolean cond) {
        C x = cond ? new C() : new D();
        x.f();
    }

    // returns: a a | b b
    // weak returns: a a | b b
    static void twice(boolean cond) {
        C x = cond ? new C() : new D();
        x.f();
        x.f();
    }

    // returns: a a | b b
    // weak returns: a a | b b
    static void throughMethod(boolean cond) {
        C x = cond ? new C() : new D();
        x.g();
    }
}
