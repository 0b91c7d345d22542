// Captured variables, and an instance initialiser.
// guidelines: no-leak, checked-access
import static support.Support.*;

public class AnonymousAndLocalClasses {
    public static void main(String[] args) {
        String input = source();
        String fixed = "plain";
        class Local {
            String first() { return input; }
            String second() { return fixed; }
        }
        sink(new Local().first()); // violates: no-leak
        sink(new Local().second());
        Runnable task = new Runnable() {
            {
                access(); // violates: checked-access
                auth();
            }
            public void run() {
                access();
                sink(input); // violates: no-leak
            }
        };
        task.run();
    }
}
