// An interface is initialised with its implementer only if it has a default method.
// guidelines: checked-access
import static support.Support.*;

public class InterfaceInitialiser {
    static int login() { auth(); return 1; }
    interface Plain { int TOKEN = login(); }

    interface WithDefault {
        int TOKEN = login();
        default void greet() {}
    }

    static class A implements Plain {}
    static class B implements WithDefault {}

    public static void main(String[] args) {
        new A();
        access(); // violates: checked-access
        new B();
        access();
    }
}
