// A loop over a list ends, and a loop over an empty one does nothing.
// guidelines: closed
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class BatchExport {
    public static void main(String[] args) {
        List<String> rows = new ArrayList<>();
        if (choose()) rows.add("row");
        open();
        for (String row : rows) sink(row);
        rows.forEach(row -> sink(row));
        close();
        open(); // violates: closed
        for (String row : rows) close();
    }
}
