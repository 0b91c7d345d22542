// Constant names resolve to one class, method or field.
// guidelines: no-leak
import static support.Support.*;

public class ReflectionByConstant {
    public static class Target {
        public String first = "plain";
        public String second = "plain";
        public String echo(String text) { return text; }
        public String drop(String text) { return "plain"; }
    }

    public static void main(String[] args) throws Exception {
        Class<?> type = Class.forName("ReflectionByConstant$Target");
        Object target = type.getConstructor().newInstance();
        sink(type.getMethod("echo", String.class).invoke(target, source())); // violates: no-leak
        sink(type.getMethod("drop", String.class).invoke(target, source()));
        type.getField("first").set(target, source());
        sink(((Target) target).first); // violates: no-leak
        sink(((Target) target).second);
    }
}
