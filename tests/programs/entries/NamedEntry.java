// A named entry replaces those that would be found.
// guidelines: checked-access
// entries: NamedEntry#serve
// not run: the entry is not main
import static support.Support.*;

public class NamedEntry {
    public void serve() {
        access(); // violates: checked-access
    }

    public static void main(String[] args) {
        access();
    }
}
