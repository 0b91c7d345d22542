// Whether a reference is null decides a branch.
// guidelines: no-leak
import static support.Support.*;

public class ConstantNulls {
    static String orElse(String value, String fallback) { return value != null ? value : fallback; }
    static class Cell { String value; }

    public static void main(String[] args) {
        sink(orElse("plain", source()));
        sink(orElse(null, source())); // violates: no-leak
        Cell cell = new Cell();
        if (choose()) cell.value = "plain";
        sink(orElse(cell.value, source())); // violates: no-leak
    }
}
