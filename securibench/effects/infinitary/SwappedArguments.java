package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;

/** The two actions change places at each call. */
final class SwappedArguments {
    // endless: (a b)^w
    static void run() {
        alternate(() -> a(), () -> b());
    }

    private static void alternate(Runnable now, Runnable next) {
        now.run();
        alternate(next, now);
    }
}
