// Formatting and printing a list call toString.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import java.util.Objects;

public class FormattedObjects {
    static class Card {
        public String toString() { return source(); }
    }

    static class Masked {
        final String number = source();
        public String toString() { return "****"; }
    }

    public static void main(String[] args) {
        sink(String.format("card %s", new Card())); // violates: no-leak
        sink("card %s".formatted(new Masked()));
        sink(List.of(new Card()).toString()); // violates: no-leak
        sink(Objects.toString(new Card(), "none")); // violates: no-leak
        sink(new StringBuilder().append(new Masked()).toString());
    }
}
