// Input chooses among constants, and is not passed on.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;

public class AllowList {
    static final List<String> COLUMNS = List.of("name", "date");

    static String column(String asked) {
        for (String known : COLUMNS) {
            if (known.equalsIgnoreCase(asked)) return known;
        }
        return "id";
    }

    static String lenient(String asked) { return COLUMNS.contains(asked) ? "id" : asked; }

    public static void main(String[] args) {
        sink("order by " + column(source()));
        sink("order by " + lenient(source())); // violates: no-leak
    }
}
