// An unknown name may be any method that fits.
// guidelines: checked-access
import static support.Support.*;

public class ReflectionByUnknownName {
    public static class Actions {
        public void run0() {
            access(); // violates: checked-access
        }
        public void run1() {
            auth();
            access();
        }
    }

    public static void main(String[] args) throws Exception {
        Actions.class.getMethod("run" + number() % 2).invoke(new Actions());
    }
}
