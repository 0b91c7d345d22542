// A constant string decides a test or a switch.
// guidelines: no-leak
import static support.Support.*;

public class ConstantStrings {
    static String render(String format, String text) {
        switch (format) {
            case "raw": return text;
            default: return escape(text);
        }
    }

    public static void main(String[] args) {
        sink(render("html", source()));
        sink(render("raw", source())); // violates: no-leak
        String mode = "ABC";
        sink(mode.charAt(1) == 'B' ? "plain" : source());
        sink(mode.equals("abc") ? source() : "plain");
        sink(mode.equalsIgnoreCase("abc") ? source() : "plain"); // violates: no-leak
        sink(new String(mode) == mode ? "plain" : source()); // violates: no-leak
    }
}
