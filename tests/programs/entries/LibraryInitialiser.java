// A class may have been initialised before the entry, so its events may not come.
// guidelines: checked-access
// not run: its callers are not yet written
import static support.Support.*;

public class LibraryInitialiser {
    private static class Login {
        static { auth(); }
        static void touch() {}
    }

    public static void read() {
        Login.touch();
        access(); // violates: checked-access
    }
}
