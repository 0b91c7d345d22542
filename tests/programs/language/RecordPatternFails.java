// What an accessor throws in a pattern is not excused; the default of an exhaustive switch is.
// guidelines: closed
// release: 21
import static support.Support.*;

public class RecordPatternFails {
    enum Side { LEFT, RIGHT }

    record Box(int size) {
        public int size() { throw new IllegalStateException(); }
    }

    public static void main(String[] args) {
        Side side = Side.valueOf(choose() ? "LEFT" : "RIGHT");
        open();
        Object box = new Box(switch (side) { case LEFT -> 1; case RIGHT -> 2; });
        close();
        open(); // violates: closed
        if (box instanceof Box(int size)) {}
        close();
    }
}
