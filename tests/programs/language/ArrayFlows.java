// Aliases, rows, clones and copies of arrays.
// guidelines: no-leak
import static support.Support.*;

public class ArrayFlows {
    public static void main(String[] args) {
        String[][] grid = new String[2][2];
        String[] row = grid[1];
        row[number() % 2] = source();
        sink(grid[1][0]); // violates: no-leak
        sink(row.clone()[1]); // violates: no-leak
        String[] copy = new String[3];
        System.arraycopy(row, 0, copy, 1, 2);
        sink(copy[2]); // violates: no-leak
        sink(copy); // violates: no-leak
        sink(copy.length);
        String[] other = {"a", "b"};
        sink(other[1]);
    }
}
