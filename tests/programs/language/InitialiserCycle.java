// In a cycle, a class is seen half initialised.
// guidelines: no-leak, checked-access
import static support.Support.*;

public class InitialiserCycle {
    static class First {
        static String early = source();
        static boolean isReady;
        static {
            Second.touch();
            early = "done";
            isReady = true;
            auth();
        }
        static void touch() {}
    }

    static class Second {
        static {
            sink(First.early); // violates: no-leak
            if (!First.isReady) {
                access(); // violates: checked-access
            }
        }
        static void touch() {}
    }

    public static void main(String[] args) {
        First.touch();
        access();
    }
}
