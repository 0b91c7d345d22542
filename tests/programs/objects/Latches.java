// An object that already exists is a subject from the call that acquires it.
// guidelines: latched
// not run: each public method is an entry
public final class Latches {
    public static final class Latch {
        void take() {}
        void drop() {}
    }

    private static final Latch GLOBAL = new Latch();
    private final Latch left = new Latch();
    private final Latch right = new Latch();

    private void enter() { left.take(); }
    private void leave() { left.drop(); }
    private static void leaveGlobal() { GLOBAL.drop(); }

    private static final class Eager {
        static final Latch OWN = new Latch();
    }

    private static final class Lazy {
        static {
            Eager.OWN.take(); // violates: latched (forbidden)
            Eager.OWN.drop();
        }

        static void touch() {}
    }

    public void initialiserTakesItAgain() {
        Eager.OWN.take();
        Lazy.touch();
        Eager.OWN.drop(); // violates: latched (forbidden)
    }

    public void nested() {
        left.take();
        right.take();
        right.drop();
        left.drop();
    }

    public void throughHelpers() {
        enter();
        GLOBAL.take();
        leaveGlobal();
        leave();
    }

    public void anotherObjectsField(Latches other) {
        right.take(); // violates: latched (unfinished)
        other.right.drop();
    }

    public void argumentsMayAlias(Latch a, Latch b) {
        a.take();
        b.take(); // violates: latched (forbidden)
        b.drop();
        a.drop(); // violates: latched (forbidden)
    }

    public Latch owesThoughItOutlives(Latch latch) {
        latch.take(); // violates: latched (unfinished)
        return latch;
    }
}
