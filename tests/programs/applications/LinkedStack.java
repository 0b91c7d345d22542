// A persistent list written by hand.
// guidelines: no-leak
import static support.Support.*;

public class LinkedStack {
    record Link<T>(T head, Link<T> tail) {
        Link<T> reversed() {
            Link<T> result = null;
            for (Link<T> at = this; at != null; at = at.tail) result = new Link<>(at.head, result);
            return result;
        }
    }

    public static void main(String[] args) {
        sink(new Link<>("a", new Link<>(source(), null)).reversed().head()); // violates: no-leak
        sink(new Link<>("a", new Link<>("b", null)).reversed().head());
    }
}
