// Annotated methods are found by a scan, and called.
// guidelines: no-leak
import static support.Support.*;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.Arrays;

public class AnnotatedHandlers {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Subscribe {}
    static class Audit {
        @Subscribe
        void record(String event) {
            sink(event); // violates: no-leak
        }
    }

    static void post(Object subscriber, Object event) {
        Arrays.stream(subscriber.getClass().getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Subscribe.class))
                .forEach(method -> call(method, subscriber, event));
    }

    static void call(Method method, Object subscriber, Object event) {
        try {
            method.invoke(subscriber, event);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static void main(String[] args) {
        post(new Audit(), source());
    }
}
