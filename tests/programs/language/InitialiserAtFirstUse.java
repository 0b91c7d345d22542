// A static initialiser runs at first use, which a constant or a class literal is not.
// guidelines: checked-access, no-leak
import static support.Support.*;

public class InitialiserAtFirstUse {
    static class Login {
        static final int CONSTANT = 3;
        static int count;
        static { auth(); }
    }

    static class Config {
        static String value = source();
    }

    public static void main(String[] args) {
        int n = Login.CONSTANT;
        Object type = Login.class;
        Login[] none = new Login[n];
        access(); // violates: checked-access
        Login.count++;
        access();
        sink(Config.value); // violates: no-leak
    }
}
