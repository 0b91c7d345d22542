// After a failed initialiser, the next use fails too.
// guidelines: checked-access
import static support.Support.*;

public class InitialiserFailsTwice {
    static class Broken {
        static int value = 1 / number();
    }

    public static void main(String[] args) {
        try {
            Broken.value++;
        } catch (ExceptionInInitializerError first) {
            try {
                Broken.value++;
            } catch (NoClassDefFoundError second) {
                access(); // violates: checked-access
            }
        }
    }
}
