// Components stay apart, and the generated methods call theirs.
// guidelines: checked-access, no-leak
// release: 17, 25
import static support.Support.*;

public class Records {
    record Pair(String left, String right) {}

    record Safe(String text) {
        Safe { text = escape(text); }
    }

    record Wrapper(Object inner) {}

    static class Key {
        public int hashCode() {
            access(); // violates: checked-access
            return 1;
        }
    }

    public static void main(String[] args) {
        Pair pair = new Pair(source(), "plain");
        sink(pair.left()); // violates: no-leak
        sink(pair.right());
        sink(pair.toString()); // violates: no-leak
        sink(new Safe(source()).text());
        new Wrapper(new Key()).hashCode();
    }
}
