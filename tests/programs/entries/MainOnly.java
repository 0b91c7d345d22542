// Where there is a main, other public methods are not entries.
// guidelines: checked-access
import static support.Support.*;

public class MainOnly {
    public static void unused() { access(); }

    public static void main(String[] args) {
        access(); // violates: checked-access
    }
}
