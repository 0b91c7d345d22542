// How calls are resolved, what a lambda's site gives, and errors in linking.
// guidelines: checked-access, closed
import static support.Support.*;

import java.util.function.ToIntFunction;

public class Linking {
    interface Top { default void finalize() { access(); } } // violates: checked-access
    interface Middle extends Top {}

    static class Bottom implements Middle {
        public void finalize() {}
        void end() { Middle.super.finalize(); }
    }

    static Broken escaped;

    static class Broken {
        static int count;
        static {
            escaped = new Broken();
            if (escaped != null) throw new IllegalStateException();
        }
        int count() { return count; }
    }

    static Runnable idle() { return () -> {}; }
    static <T> T as(Object value) { return (T) value; }

    public static void main(String[] args) {
        new Bottom().end();
        if (idle() == idle()) access(); // violates: checked-access
        ToIntFunction<Object> unbox = Linking::<Integer>as;
        try {
            unbox.applyAsInt("text");
        } catch (ClassCastException misfit) {
            access(); // violates: checked-access
        }
        try {
            new Broken();
        } catch (Error failed) {}
        try {
            escaped.count();
        } catch (NoClassDefFoundError failedBefore) {
            access(); // violates: checked-access
        }
        open(); // violates: closed
        if (choose()) throw new IncompatibleClassChangeError();
        close();
    }
}
