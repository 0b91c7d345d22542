// A constructor calls an override before the subclass's fields are set.
// guidelines: checked-access
import static support.Support.*;

public class ConstructorDispatch {
    abstract static class Base {
        Base() { setUp(); }
        abstract void setUp();
    }

    static class Derived extends Base {
        boolean isReady = true;
        void setUp() {
            if (!isReady) {
                access(); // violates: checked-access
            }
        }
    }

    public static void main(String[] args) {
        new Derived();
    }
}
