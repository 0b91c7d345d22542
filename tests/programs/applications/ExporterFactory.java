// A factory chooses a strategy by name.
// guidelines: no-leak
import static support.Support.*;

public class ExporterFactory {
    interface Exporter { String export(String cell); }

    static Exporter of(String format) {
        return switch (format) {
            case "html" -> cell -> "<td>" + escape(cell) + "</td>";
            case "csv" -> cell -> '"' + cell + '"';
            default -> throw new IllegalArgumentException(format);
        };
    }

    public static void main(String[] args) {
        sink(of("html").export(source()));
        sink(of("csv").export(source())); // violates: no-leak
    }
}
