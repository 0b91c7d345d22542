// An array is written through a reference that is known only as an Object.
// guidelines: no-leak
import static support.Support.*;

public class UntypedArrays {
    static void copyFirst(Object from, Object to) {
        System.arraycopy(from, 0, to, 0, 1);
    }

    public static void main(String[] args) {
        String[] words = new String[1];
        copyFirst(new String[] {source()}, words);
        sink(words[0]); // violates: no-leak
    }
}
