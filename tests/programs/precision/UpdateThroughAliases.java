// A local object changes through a lambda, an array and a list.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;

public class UpdateThroughAliases {
    static class Cell { String value; }

    public static void main(String[] args) {
        Cell captured = new Cell(), stored = new Cell(), listed = new Cell();
        Runnable spoil = () -> captured.value = source();
        Cell[] array = {stored};
        List<Cell> list = List.of(listed);
        captured.value = "plain";
        stored.value = "plain";
        listed.value = "plain";
        sink(captured.value);
        spoil.run();
        array[0].value = source();
        list.forEach(cell -> cell.value = source());
        sink(captured.value); // violates: no-leak
        sink(stored.value); // violates: no-leak
        sink(listed.value); // violates: no-leak
    }
}
