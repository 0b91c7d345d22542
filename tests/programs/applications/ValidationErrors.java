// An exception carries a list of messages.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class ValidationErrors {
    static class Invalid extends Exception {
        final List<String> problems;
        Invalid(List<String> problems) {
            super("invalid form");
            this.problems = List.copyOf(problems);
        }
    }

    static void validate(String email) throws Invalid {
        List<String> problems = new ArrayList<>();
        if (!email.contains("@")) problems.add(String.format("'%s' is no address", email));
        if (!problems.isEmpty()) throw new Invalid(problems);
    }

    public static void main(String[] args) {
        try {
            validate(source());
        } catch (Invalid invalid) {
            sink(invalid.getMessage());
            sink(String.join("; ", invalid.problems)); // violates: no-leak
        }
    }
}
