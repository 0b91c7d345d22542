// An assertion may be switched off.
// guidelines: checked-access
import static support.Support.*;

public class Assertions {
    static boolean login() { auth(); return true; }

    public static void main(String[] args) {
        assert login();
        access(); // violates: checked-access
    }
}
