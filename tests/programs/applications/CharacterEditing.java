// Text edited in character arrays and builders.
// guidelines: no-leak
import static support.Support.*;

public class CharacterEditing {
    static String capitalised(String text) {
        char[] letters = new char[text.length()];
        text.getChars(0, letters.length, letters, 0);
        letters[0] = Character.toUpperCase(letters[0]);
        return String.valueOf(letters);
    }

    public static void main(String[] args) {
        sink(capitalised(source())); // violates: no-leak
        sink(capitalised("plain"));
        sink(new StringBuffer("ab").insert(1, source()).reverse().toString()); // violates: no-leak
        sink("*".repeat(source().length()));
    }
}
