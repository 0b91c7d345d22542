// One cycle of a recursive component is balanced. Another, which avoids its busiest method, is not.
// guidelines: closed
// not run: it goes wrong only on a run that never ends
import static support.Support.*;

public class BalancedRecursion {
    static void hub() {
        open();
        close();
        if (choose()) {
            hub();
        } else if (choose()) {
            side();
        }
    }

    static void side() {
        open(); // violates: closed
        spin();
        close();
        hub();
    }

    static void spin() {
        if (choose()) {
            spin();
        } else if (choose()) {
            close();
            hub();
            open();
        }
    }

    public static void main(String[] args) {
        hub();
    }
}
