package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;

import effects.Failure;

/** The paper's example of H: each exception has a trace of its own. */
final class ThrownRegions {
    // throws: a b | b
    static void run(boolean cond) throws Exception {
        Exception x;
        if (cond) {
            a();
            x = new Failure();
        } else {
            x = new Exception();
        }
        b();
        throw x;
    }
}
