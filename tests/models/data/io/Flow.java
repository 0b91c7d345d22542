import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The source and the sink of the cases, and the two claims that a case can make. */
public final class Flow {
    public static final String MARKER = "marker";

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Tainted {}

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Clean {}

    public static String source() {
        return MARKER;
    }

    public static void sink(String text) {
        if (text != null && text.contains(MARKER)) {
            throw new Leak();
        }
    }

    public static final class Leak extends Error {}
}
