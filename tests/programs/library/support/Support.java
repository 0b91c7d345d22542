package support;

import java.util.Arrays;
import java.util.Locale;

/** What the programs call. Each method reports its event as the guidelines name it. */
public final class Support {
    private Support() {}

    /** Either half of this text gives it away, so that it survives being cut up. */
    public static String source() {
        return "§secret";
    }

    public static String escape(String text) {
        return text.replace("§", "%A7").replace("secret", "%73ecret");
    }

    public static String unescape(String text) {
        return text.replace("%A7", "§").replace("%73ecret", "secret");
    }

    public static void sink(Object value) {
        String text = value instanceof char[] ? new String((char[]) value)
                : Arrays.deepToString(new Object[] {value});
        if (text.contains("§") || text.toLowerCase(Locale.ROOT).contains("secret")) {
            Recorder.record("leak");
        }
    }

    public static void auth() {
        Recorder.record("auth");
    }

    public static boolean verify() {
        boolean isGranted = choose();
        if (isGranted) {
            Recorder.record("granted");
        }
        return isGranted;
    }

    public static void access() {
        Recorder.record("access");
    }

    public static void open() {
        Recorder.record("open");
    }

    public static void close() {
        Recorder.record("close");
    }

    public static void encrypt(String algorithm, boolean isPadded) {
        if (algorithm.startsWith("DES") && !isPadded) {
            Recorder.record("weak");
        }
    }

    public static boolean choose() {
        return Recorder.nextChoice();
    }

    /** One of 0, 1, 2 and 3. */
    public static int number() {
        return (choose() ? 1 : 0) + (choose() ? 2 : 0);
    }
}
