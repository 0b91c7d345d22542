// Every public method is an entry, and any may have run before.
// guidelines: no-leak, checked-access
// not run: its callers are not yet written
import static support.Support.*;

public class LibraryMethods {
    private String kept = "";
    private final String name = "library";
    public void load() { kept = source(); }

    public void show() {
        sink(kept); // violates: no-leak
        sink(name);
    }

    public static void unchecked() {
        access(); // violates: checked-access
    }

    public void checked() {
        auth();
        read();
    }

    private void read() { access(); }
}
