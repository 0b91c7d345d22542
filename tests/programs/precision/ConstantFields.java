// A final field keeps its constant, and a mutable one may not.
// guidelines: no-leak
import static support.Support.*;

public class ConstantFields {
    static class Renderer {
        final boolean isRaw;
        Renderer(boolean isRaw) { this.isRaw = isRaw; }
        String render(String text) { return isRaw ? text : escape(text); }
    }

    static boolean isDebug = false;

    public static void main(String[] args) {
        sink(new Renderer(false).render(source()));
        sink(new Renderer(true).render(source())); // violates: no-leak
        if (choose()) isDebug = true;
        if (isDebug) sink(source()); // violates: no-leak
    }
}
