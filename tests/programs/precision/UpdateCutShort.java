// An exception may come before the write that cleans.
// guidelines: no-leak
import static support.Support.*;

import java.io.IOException;

public class UpdateCutShort {
    static class Cell { String value; }

    static void clean(Cell cell) throws IOException {
        if (choose()) throw new IOException();
        cell.value = "plain";
    }

    public static void main(String[] args) {
        Cell cell = new Cell();
        cell.value = source();
        try {
            clean(cell);
            sink(cell.value);
        } catch (IOException failure) {
            sink(cell.value); // violates: no-leak
        }
    }
}
