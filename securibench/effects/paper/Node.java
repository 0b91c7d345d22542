package effects.paper;

import static effects.Events.a;

/** A list, which emits an event for each node that is visited. */
final class Node {
    Node next;

    Node last() {
        a();
        if (next == null) {
            return this;
        }
        return next.last();
    }
}
