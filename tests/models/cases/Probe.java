/** The source and the sink of the cases. */
public final class Probe {
    static String marker = "";
    static volatile boolean reached;

    public static String source() {
        return hidden(marker);
    }

    public static String sink(Object value) {
        reached |= String.valueOf(value).contains(marker);
        return "done";
    }

    /** The same value, but not a constant to the analysis. */
    public static String hidden(String text) {
        return text.strip();
    }

    public static int hidden(int number) {
        return Math.abs(number);
    }
}
