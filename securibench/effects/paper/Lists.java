package effects.paper;

/** The running example. With weak updates each `next` may still be null, as in the paper. */
final class Lists {
    static Node linear() {
        Node x = new Node();
        Node y = new Node();
        y.next = x;
        return y.last();
    }

    static Node cyclic() {
        Node z = new Node();
        z.next = z;
        return z.last();
    }

    // The entries keep the lists to themselves: an unknown caller could link them to anything.

    // returns: a a
    // weak returns: a | a a
    static void walkLinear() {
        linear();
    }

    // endless: a^w
    // weak returns: a+
    // weak endless: a^w
    static void walkCyclic() {
        cyclic();
    }
}
