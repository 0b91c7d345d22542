// Only one branch of an Optional logs in.
// guidelines: checked-access
import static support.Support.*;

import java.util.Optional;
import support.Support;

public class OptionalLogin {
    public static void main(String[] args) {
        Optional<String> user = Optional.ofNullable(choose() ? "bob" : null);
        if (choose()) {
            user.ifPresent(name -> auth());
            access(); // violates: checked-access
        } else {
            user.ifPresentOrElse(name -> auth(), Support::auth);
            access();
        }
    }
}
