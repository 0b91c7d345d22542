package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;
import static effects.Events.maybe;

/** A switch in a loop follows its state variable. */
final class StateMachine {
    // returns: a b+ c
    // endless: a b^w
    static void run() {
        int state = 0;
        while (true) {
            switch (state) {
                case 0 -> {
                    a();
                    state = 1;
                }
                case 1 -> {
                    b();
                    state = maybe() ? 1 : 2;
                }
                default -> {
                    c();
                    return;
                }
            }
        }
    }
}
