// A setter replaces a value, and a callee may put it back.
// guidelines: no-leak
import static support.Support.*;

public class StrongUpdateThroughCalls {
    static class Cell {
        private String value;
        void set(String value) { this.value = value; }
        String get() { return value; }
    }

    static void spoil(Cell cell) { cell.set(source()); }

    public static void main(String[] args) {
        Cell cell = new Cell();
        cell.set(source());
        cell.set("plain");
        sink(cell.get());
        spoil(cell);
        sink(cell.get()); // violates: no-leak
    }
}
