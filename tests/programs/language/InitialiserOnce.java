// A second use does not run the initialiser again.
// guidelines: closed
import static support.Support.*;

public class InitialiserOnce {
    static class Cleaner {
        static { close(); }
        static void touch() {}
    }

    public static void main(String[] args) {
        open();
        Cleaner.touch();
        open(); // violates: closed (unfinished)
        Cleaner.touch();
    }
}
