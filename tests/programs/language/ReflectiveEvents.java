// Reflection fires events and runs initialisers.
// guidelines: checked-access
import static support.Support.*;

import support.Support;

public class ReflectiveEvents {
    static class Driver {
        static { auth(); }
    }

    public static void main(String[] args) throws Exception {
        Support.class.getMethod("access").invoke(null); // violates: checked-access
        Class.forName("ReflectiveEvents$Driver");
        access();
    }
}
