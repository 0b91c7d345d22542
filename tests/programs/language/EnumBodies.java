// Each constant has its own fields and methods.
// guidelines: no-leak
import static support.Support.*;

public class EnumBodies {
    enum Mode {
        RAW("raw") { String apply(String s) { return s; } },
        SAFE("safe") { String apply(String s) { return escape(s); } };
        final String label;
        Mode(String label) { this.label = label; }
        abstract String apply(String s);
    }

    public static void main(String[] args) {
        sink(Mode.SAFE.apply(source()));
        sink(Mode.RAW.apply(source())); // violates: no-leak
        sink(Mode.RAW.label);
        sink(Mode.valueOf("RAW").apply(source())); // violates: no-leak
        for (Mode mode : Mode.values()) {
            sink(mode.apply(source())); // violates: no-leak
        }
    }
}
