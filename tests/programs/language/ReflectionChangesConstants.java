// Reflection writes a private final field.
// guidelines: no-leak
import static support.Support.*;

import java.lang.reflect.Field;

public class ReflectionChangesConstants {
    static class Renderer {
        private final boolean isRaw;
        Renderer(boolean isRaw) { this.isRaw = isRaw; }
        String render(String text) { return isRaw ? text : escape(text); }
    }

    public static void main(String[] args) throws Exception {
        Renderer renderer = new Renderer(false);
        Field field = Renderer.class.getDeclaredField("isRaw");
        field.setAccessible(true);
        field.setBoolean(renderer, true);
        sink(renderer.render(source())); // violates: no-leak
    }
}
