// A method reference initialises its class when called, not when written.
// guidelines: checked-access
import static support.Support.*;

public class InitialiserByReference {
    static class Login {
        static { auth(); }
        static void touch() {}
    }

    public static void main(String[] args) {
        Runnable touch = Login::touch;
        access(); // violates: checked-access
        touch.run();
        access();
    }
}
