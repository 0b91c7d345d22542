// A superclass is initialised first, and an inherited field does not initialise the subclass.
// guidelines: checked-access
import static support.Support.*;

public class InitialiserOrder {
    static class Base {
        static { auth(); }
    }

    static class Derived extends Base {
        static { access(); }
    }

    static class Parent {
        static int shared;
        static {
            access(); // violates: checked-access
        }
    }

    static class Child extends Parent {
        static { sink(source()); }
    }

    public static void main(String[] args) {
        if (choose()) {
            new Derived();
        } else {
            Child.shared = 1;
        }
    }
}
