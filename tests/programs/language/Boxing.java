// Taint survives boxing and arithmetic, but not a comparison.
// guidelines: no-leak
import static support.Support.*;

public class Boxing {
    public static void main(String[] args) {
        Character letter = source().charAt(0);
        Integer code = (int) letter;
        Object boxed = code + 0;
        sink((char) (int) (Integer) boxed); // violates: no-leak
        Boolean isSpace = letter == ' ';
        sink(isSpace);
        Integer plain = 7;
        sink(plain);
    }
}
