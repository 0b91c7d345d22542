// Predicates combined with and and or.
// guidelines: checked-access
import static support.Support.*;

import java.util.function.Predicate;

public class PermissionRules {
    public static void main(String[] args) {
        Predicate<String> isLocal = user -> choose();
        Predicate<String> isVerified = user -> verify();
        if (isLocal.and(isVerified).test("bob")) access();
        if (isLocal.or(isVerified).test("bob")) access(); // violates: checked-access
    }
}
