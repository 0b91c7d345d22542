// A write to one local object replaces what was there.
// guidelines: no-leak
import static support.Support.*;

public class StrongUpdate {
    static class Cell { String value; }

    public static void main(String[] args) {
        Cell cell = new Cell();
        sink(cell.value);
        cell.value = source();
        sink(cell.value); // violates: no-leak
        cell.value = "plain";
        sink(cell.value);
        cell.value = source();
        if (choose()) cell.value = "plain";
        sink(cell.value); // violates: no-leak
    }
}
