// What the JVM raises is followed into handlers.
// guidelines: checked-access, no-leak
import static support.Support.*;

public class JvmExceptionsHandled {
    static class Cell { int value; }

    public static void main(String[] args) {
        Cell cell = choose() ? new Cell() : null;
        String input = source();
        try {
            cell.value = 1;
            input = "plain";
        } catch (NullPointerException failure) {
            access(); // violates: checked-access
        }
        sink(input); // violates: no-leak
        try {
            Object[] texts = new String[1];
            texts[0] = new Cell();
        } catch (ArrayStoreException failure) {
            access(); // violates: checked-access
        }
        try {
            int[] sized = new int[number() - 1];
        } catch (NegativeArraySizeException failure) {
            access(); // violates: checked-access
        }
    }
}
