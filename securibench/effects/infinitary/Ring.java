package effects.infinitary;

import static effects.Events.a;
import static effects.Events.b;

/** Two objects of different classes call each other. */
final class Ring {
    abstract static class Player {
        Player partner;

        abstract void play();
    }

    static class Ping extends Player {
        @Override
        void play() {
            a();
            partner.play();
        }
    }

    static class Pong extends Player {
        @Override
        void play() {
            b();
            partner.play();
        }
    }

    // endless: (a b)^w
    static void run() {
        Player ping = new Ping();
        Player pong = new Pong();
        ping.partner = pong;
        pong.partner = ping;
        ping.play();
    }
}
