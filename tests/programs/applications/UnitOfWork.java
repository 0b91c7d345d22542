// Changes wait until the commit.
// guidelines: checked-access
import static support.Support.*;

import java.util.ArrayDeque;
import java.util.Deque;

public class UnitOfWork {
    static class Unit {
        private final Deque<Runnable> pending = new ArrayDeque<>();
        void later(Runnable change) { pending.add(change); }
        void commit() {
            while (!pending.isEmpty()) pending.poll().run();
        }
    }

    public static void main(String[] args) {
        Unit early = new Unit(), late = new Unit();
        early.later(() -> access()); // violates: checked-access
        late.later(() -> access());
        early.commit();
        auth();
        late.commit();
    }
}
