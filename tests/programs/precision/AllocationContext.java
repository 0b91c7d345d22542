// Objects from one factory are kept apart.
// guidelines: no-leak
import static support.Support.*;

public class AllocationContext {
    static class Cell { String value; }
    static Cell make() { return new Cell(); }

    static Cell filled(String value) {
        Cell cell = make();
        cell.value = value;
        return cell;
    }

    public static void main(String[] args) {
        Cell dirty = filled(source());
        Cell clean = filled("plain");
        sink(dirty.value); // violates: no-leak
        sink(clean.value);
    }
}
