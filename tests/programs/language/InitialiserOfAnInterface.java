// An interface with a default method is initialised for a lambda, a proxy, or its own default.
// guidelines: checked-access
import static support.Support.*;

import java.lang.reflect.Proxy;

public class InitialiserOfAnInterface {
    interface Task {
        Object TOKEN = first();
        void run();
        default void greet() {}
    }

    interface Proxied {
        Object TOKEN = second();
        default void greet() {}
    }

    interface Late {
        Object TOKEN = third();
        default Object token() { return TOKEN; }
    }

    static class Early {
        static { new Both().token(); auth(); }
    }

    static class Both extends Early implements Late {}

    static Object first() { access(); return null; } // violates: checked-access
    static Object second() { access(); return null; } // violates: checked-access
    static Object third() { access(); return null; } // violates: checked-access

    public static void main(String[] args) {
        Task task = () -> {};
        Proxy.newProxyInstance(Proxied.class.getClassLoader(), new Class<?>[] {Proxied.class}, (p, m, a) -> null);
        new Both();
    }
}
