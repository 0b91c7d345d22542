// A set calls hashCode, and a list calls equals.
// guidelines: checked-access
import static support.Support.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

public class LazyEntity {
    static class Entity {
        public int hashCode() {
            access(); // violates: checked-access
            return 1;
        }
        public boolean equals(Object other) {
            access(); // violates: checked-access
            return this == other;
        }
    }

    public static void main(String[] args) {
        List<Entity> list = new ArrayList<>();
        list.add(new Entity());
        if (choose()) new HashSet<>(list); else list.contains(new Entity());
    }
}
