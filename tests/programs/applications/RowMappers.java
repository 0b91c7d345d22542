// A template that maps each row through a callback.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class RowMappers {
    interface Mapper<T> { T map(String[] row); }

    static <T> List<T> query(Mapper<T> mapper) {
        List<T> results = new ArrayList<>();
        for (String[] row : List.<String[]>of(new String[] {"1", source()})) results.add(mapper.map(row));
        return results;
    }

    public static void main(String[] args) {
        sink(query(row -> row[0]).get(0));
        sink(query(row -> row[1]).get(0)); // violates: no-leak
    }
}
