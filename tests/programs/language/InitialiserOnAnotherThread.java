// A thread may have run the initialiser, whose events are then in its trace.
// guidelines: checked-access
import static support.Support.*;

public class InitialiserOnAnotherThread {
    static class Login {
        static { auth(); }
        static void touch() {}
    }

    public static void main(String[] args) throws Exception {
        Thread first = new Thread(Login::touch);
        first.start();
        first.join();
        Login.touch();
        access(); // violates: checked-access
    }
}
