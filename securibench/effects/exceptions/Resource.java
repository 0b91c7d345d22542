package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.mayFail;

import effects.Failure;

/** The resource is closed before the handler runs. */
final class Resource {
    static class Handle implements AutoCloseable {
        @Override
        public void close() {
            b();
        }
    }

    // returns: a b | b c
    static void run() {
        try (Handle handle = new Handle()) {
            mayFail();
            a();
        } catch (Failure e) {
            c();
        }
    }
}
