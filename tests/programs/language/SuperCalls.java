// Data passes through bridges and calls to super.
// guidelines: no-leak
import static support.Support.*;

public class SuperCalls {
    static class Base<T> {
        T pass(T value) { return value; }
    }

    static class Loud extends Base<String> {
        String pass(String value) { return super.pass(value) + "!"; }
    }

    static class Quiet extends Loud {
        String pass(String value) { return super.pass("quiet"); }
    }

    public static void main(String[] args) {
        Base<String> loud = new Loud();
        Base<String> quiet = new Quiet();
        sink(loud.pass(source())); // violates: no-leak
        sink(quiet.pass(source()));
    }
}
