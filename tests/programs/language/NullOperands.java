// Unboxing, throwing, locking and switching on null all raise an exception.
// guidelines: always-closed, checked-access
import static support.Support.*;

public class NullOperands {
    enum Colour { RED }

    public static void main(String[] args) {
        int kind = number();
        Integer count = null;
        RuntimeException nothing = null;
        Object monitor = null;
        Colour colour = null;
        open(); // violates: always-closed
        if (kind == 0) kind += count;
        close();
        try {
            if (kind == 1) throw nothing;
        } catch (NullPointerException failure) {
            access(); // violates: checked-access
        }
        try {
            if (kind == 2) {
                synchronized (monitor) { auth(); }
            }
        } catch (NullPointerException failure) {
            access(); // violates: checked-access
        }
        try {
            if (kind == 3) {
                switch (colour) {
                    default -> auth();
                }
            }
        } catch (NullPointerException failure) {
            access(); // violates: checked-access
        }
    }
}
