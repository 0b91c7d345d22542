// Text is rebuilt from its code points.
// guidelines: no-leak
import static support.Support.*;

public class CharacterStream {
    static String letters(String text) {
        return text.chars().filter(Character::isLetter)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    public static void main(String[] args) {
        sink(letters(source())); // violates: no-leak
        sink(letters("plain")); // false alarm: no-leak
    }
}
