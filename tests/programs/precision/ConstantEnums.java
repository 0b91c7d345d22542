// A constant of an enum decides a test or a switch.
// guidelines: no-leak
import static support.Support.*;

public class ConstantEnums {
    enum Format { RAW, HTML }
    static String byTest(Format format, String text) { return format == Format.RAW ? text : ""; }

    static String bySwitch(Format format, String text) {
        return switch (format) {
            case RAW -> text;
            case HTML -> escape(text);
        };
    }

    public static void main(String[] args) {
        sink(byTest(Format.HTML, source()));
        sink(byTest(Format.RAW, source())); // violates: no-leak
        sink(bySwitch(Format.HTML, source()));
        sink(bySwitch(Format.RAW, source())); // violates: no-leak
    }
}
