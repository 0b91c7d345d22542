// An exception in an initialiser arrives as an error.
// guidelines: checked-access
import static support.Support.*;

public class InitialiserFails {
    static class Broken {
        static {
            if (choose()) throw new IllegalStateException();
        }
        static void touch() {}
    }

    public static void main(String[] args) {
        try {
            Broken.touch();
            auth();
        } catch (ExceptionInInitializerError error) {
            access(); // violates: checked-access
            return;
        }
        access();
    }
}
