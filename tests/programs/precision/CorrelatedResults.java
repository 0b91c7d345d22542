// A helper's result tells what it did.
// guidelines: checked-access
import static support.Support.*;

public class CorrelatedResults {
    static boolean login() {
        if (choose()) return false;
        auth();
        return true;
    }

    public static void main(String[] args) {
        boolean isIn = login();
        if (isIn) access();
        if (!isIn) access(); // violates: checked-access
    }
}
