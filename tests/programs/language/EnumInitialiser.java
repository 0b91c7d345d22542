// Using one constant constructs them all.
// guidelines: checked-access
import static support.Support.*;

public class EnumInitialiser {
    enum Service {
        LOCAL(false), REMOTE(true);
        Service(boolean isRemote) {
            if (isRemote) access(); // violates: checked-access
        }
    }

    public static void main(String[] args) {
        Service service = Service.LOCAL;
    }
}
