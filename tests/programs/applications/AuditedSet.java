// An inherited addAll calls the overridden add.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class AuditedSet {
    static class Audited extends HashSet<String> {
        @Override
        public boolean add(String item) {
            sink(item); // violates: no-leak
            return super.add(item);
        }
    }

    public static void main(String[] args) {
        Set<String> set = new Audited();
        set.addAll(List.of(source()));
        sink(set.size());
    }
}
