// An unknown class may be any that has the type which its object is cast to.
// guidelines: checked-access, no-leak
import static support.Support.*;

public class ReflectionByUnknownClass {
    public interface Action {}

    public static class Action0 implements Action {
        public Action0() {
            access(); // violates: checked-access
        }
    }

    public static class Action1 implements Action {
        public Action1(String text) {
            sink(text); // violates: no-leak
        }
    }

    public static class Unrelated {
        public Unrelated() { access(); }
    }

    public static void main(String[] args) throws Exception {
        Class<?> type = Class.forName("ReflectionByUnknownClass$Action" + number() % 2);
        Action action;
        if (choose()) action = (Action) type.newInstance();
        else action = (Action) type.getConstructor(String.class).newInstance(source());
    }
}
