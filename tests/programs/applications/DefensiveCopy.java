// A copy does not see later additions.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class DefensiveCopy {
    public static void main(String[] args) {
        List<String> tags = new ArrayList<>(List.of("java"));
        List<String> snapshot = new ArrayList<>(tags);
        tags.add(source());
        sink(snapshot);
        sink(tags); // violates: no-leak
    }
}
