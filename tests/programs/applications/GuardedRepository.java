// A decorator logs in before all methods but one.
// guidelines: checked-access
import static support.Support.*;

public class GuardedRepository {
    interface Repository { void read(); void export(); }

    static class Database implements Repository {
        public void read() { access(); }
        public void export() {
            access(); // violates: checked-access
        }
    }

    record Guarded(Repository inner) implements Repository {
        public void read() { auth(); inner.read(); }
        public void export() { inner.export(); }
    }

    public static void main(String[] args) {
        Repository repository = new Guarded(new Database());
        if (choose()) repository.read(); else repository.export();
    }
}
