// Loops that look counted, and are not.
// guidelines: closed
import static support.Support.*;

public class LoopsThatDoNotEnd {
    public static void main(String[] args) {
        int kind = number();
        if (kind == 0) {
            open(); // violates: closed
            for (int i = 0; i != 5; i += 2) choose();
        } else if (kind == 1) {
            open(); // violates: closed
            for (byte b = 0; b < 200; b++) choose();
        } else if (kind == 2) {
            open(); // violates: closed
            for (int i = 0; i <= Integer.MAX_VALUE; i++) choose();
        } else {
            open(); // violates: closed
            for (int i = 0; i < 3; i++) {
                if (choose()) i--;
            }
        }
        close();
    }
}
