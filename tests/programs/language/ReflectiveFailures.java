// What a reflective call throws comes back wrapped.
// guidelines: no-leak
import static support.Support.*;

public class ReflectiveFailures {
    public static class Parser {
        public Parser(String text) { throw new IllegalArgumentException(text); }
    }

    public static void main(String[] args) throws Exception {
        try {
            Parser.class.getConstructor(String.class).newInstance(source());
        } catch (java.lang.reflect.InvocationTargetException failure) {
            sink(failure.getCause().getMessage()); // violates: no-leak
        }
        String[] slots = (String[]) java.lang.reflect.Array.newInstance(String.class, 1);
        java.lang.reflect.Array.set(slots, 0, source());
        sink(slots[0]); // violates: no-leak
    }
}
