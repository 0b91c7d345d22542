// A failed guard goes on to the next case, and is no endless loop.
// guidelines: checked-access, closed
// release: 21
import static support.Support.*;

public class GuardedSwitch {
    enum Level { LOW, HIGH }

    public static void main(String[] args) {
        Object value = choose() ? "text" : choose() ? Level.LOW : null;
        open();
        switch (value) {
            case null -> {}
            case String text when verify() -> access();
            case String text -> access(); // violates: checked-access
            case Level level when level == Level.HIGH -> auth();
            default -> {}
        }
        close();
        open(); // violates: closed
    }
}
