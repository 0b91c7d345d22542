// A stream's elements are the list's own objects.
// guidelines: no-leak
import static support.Support.*;

import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class MutableElements {
    static class Row { String note = "", id = "row"; }

    public static void main(String[] args) {
        Row row = new Row();
        List<Row> rows = Stream.of(row).filter(Objects::nonNull).collect(Collectors.toCollection(LinkedList::new));
        rows.stream().max(Comparator.comparing(each -> each.id)).ifPresent(best -> best.note = source());
        sink(row.note); // violates: no-leak
        sink(row.id);
    }
}
