// Annotated fields are filled by reflection.
// guidelines: no-leak
import static support.Support.*;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;

public class TinyInjector {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Inject {}
    static class Mailer {
        void send(String to, String subject) {
            sink(to); // violates: no-leak
            sink(subject);
        }
    }

    static class Signup { @Inject Mailer mailer; }

    static <T> T create(Class<T> type) throws Exception {
        T made = type.getDeclaredConstructor().newInstance();
        for (Field field : type.getDeclaredFields()) {
            if (field.isAnnotationPresent(Inject.class)) field.set(made, create(field.getType()));
        }
        return made;
    }

    public static void main(String[] args) throws Exception {
        create(Signup.class).mailer.send(source(), "Welcome");
    }
}
