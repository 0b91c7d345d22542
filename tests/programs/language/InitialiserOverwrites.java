// An initialiser runs between a write and a read.
// guidelines: no-leak
import static support.Support.*;

public class InitialiserOverwrites {
    static String current;

    static class Plugin {
        static int id;
        static { current = source(); }
    }

    public static void main(String[] args) {
        current = "plain";
        int id = Plugin.id;
        sink(current); // violates: no-leak
    }
}
