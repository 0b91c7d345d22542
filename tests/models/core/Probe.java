import java.lang.reflect.Method;

/** Runs each snippet of Flows, and prints the names of those that got the marker to the sink. */
public class Probe {
    private static final String MARKER = "MARKER";
    private static volatile boolean reached;

    public static String source() {
        return MARKER;
    }

    public static String sink(Object value) {
        reached |= String.valueOf(value).contains(MARKER);
        return "done";
    }

    public static void main(String[] arguments) throws Exception {
        for (Method snippet : Class.forName("Flows").getDeclaredMethods()) {
            if (snippet.getName().matches("(tainted|clean|calls|skips)[A-Z].*")) {
                reached = false;
                snippet.invoke(null);
                System.out.println(snippet.getName() + " " + reached);
            }
        }
    }
}
