// Concatenation calls toString.
// guidelines: checked-access, no-leak
// release: 8, 17, 25
import static support.Support.*;

public class Concatenation {
    static class Noisy {
        public String toString() {
            access(); // violates: checked-access
            return source();
        }
    }

    static class Discreet {
        final String hidden = source();
        public String toString() { return "discreet"; }
    }

    public static void main(String[] args) {
        sink("a" + new Noisy() + 1); // violates: no-leak
        sink("a" + new Discreet());
        sink("a" + 1L + args.length);
    }
}
