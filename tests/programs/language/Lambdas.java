// A lambda runs when it is called, not where it is written.
// guidelines: checked-access, no-leak
// release: 8, 17, 25
import static support.Support.*;

import java.util.function.Function;
import java.util.function.Supplier;

public class Lambdas {
    public static void main(String[] args) {
        Runnable login = () -> auth();
        Runnable unused = () -> access();
        access(); // violates: checked-access
        login.run();
        access();
        Function<String, Supplier<String>> later = text -> () -> text;
        sink(later.apply(source()).get()); // violates: no-leak
        sink(later.apply("plain").get());
    }
}
