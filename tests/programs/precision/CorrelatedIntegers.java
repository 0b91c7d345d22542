// Two comparisons of one number agree.
// guidelines: checked-access
import static support.Support.*;

public class CorrelatedIntegers {
    public static void main(String[] args) {
        int level = number();
        if (level > 1) auth();
        if (level > 1) access();
        if (level > 0) access(); // violates: checked-access
    }
}
