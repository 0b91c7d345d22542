// What the JVM raises leaves a debt only under `exceptions = "all"`.
// guidelines: always-closed, closed
import static support.Support.*;

public class JvmExceptionsExcused {
    public static void main(String[] args) {
        int divisor = number();
        open(); // violates: always-closed
        int share = 12 / divisor;
        close();
        int[] slots = new int[2];
        open(); // violates: always-closed
        slots[divisor] = share;
        close();
        Object value = choose() ? "text" : slots;
        open(); // violates: always-closed
        String text = (String) value;
        close();
        open();
        try {
            share = 1 / (divisor - 1);
        } finally {
            close();
        }
    }
}
