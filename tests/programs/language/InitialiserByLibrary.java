// Library methods and handles initialise the classes that they are given.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.lang.invoke.MethodHandles;
import java.util.EnumSet;

public class InitialiserByLibrary {
    enum Named { A; static { access(); } } // violates: checked-access
    enum Listed { A; static { access(); } } // violates: checked-access
    static class Ensured { static { access(); } } // violates: checked-access

    static class Held {
        static String first = "plain", second = "plain";
        static { access(); } // violates: checked-access
    }

    public static void main(String[] args) throws Throwable {
        Enum.valueOf(Named.class, "A");
        EnumSet.noneOf(Listed.class);
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        lookup.ensureInitialized(Ensured.class);
        lookup.findStaticVarHandle(Held.class, "first", String.class).compareAndSet("plain", source());
        lookup.findStaticSetter(Held.class, "second", String.class).invoke(source());
        auth();
        sink(Held.first); // violates: no-leak
        sink(Held.second); // violates: no-leak
    }
}
