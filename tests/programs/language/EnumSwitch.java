// A switch on an enum, with fall-through.
// guidelines: checked-access
// release: 8, 17, 25
import static support.Support.*;

public class EnumSwitch {
    enum Role { GUEST, USER, ADMIN }

    public static void main(String[] args) {
        Role role = choose() ? Role.GUEST : choose() ? Role.USER : Role.ADMIN;
        switch (role) {
            case ADMIN:
            auth();
            access();
            case USER:
            access(); // violates: checked-access
            break;
            default:
            break;
        }
    }
}
