// A switch on a string, with two labels of one hash code.
// guidelines: checked-access
import static support.Support.*;

public class StringSwitch {
    public static void main(String[] args) {
        String command = choose() ? "Aa" : "BB";
        switch (command) {
            case "Aa" -> {
                auth();
                access();
            }
            case "BB" -> access(); // violates: checked-access
            default -> {}
        }
    }
}
