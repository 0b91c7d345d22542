// An exception that computes its own message.
// guidelines: no-leak
import static support.Support.*;

import java.util.Objects;
import java.util.Optional;

public class DomainException {
    static class NotFound extends RuntimeException {
        final String key;
        NotFound(String key) { this.key = key; }
        @Override
        public String getMessage() { return "no " + key; }
    }

    public static void main(String[] args) {
        try {
            Optional.empty().orElseThrow(() -> new NotFound(source()));
        } catch (RuntimeException failure) {
            sink(failure.toString()); // violates: no-leak
            sink(new IllegalStateException(failure).getMessage()); // violates: no-leak
            sink(failure.getClass().getSimpleName());
        }
        try {
            Objects.requireNonNull(null, source());
        } catch (NullPointerException failure) {
            sink(failure.getMessage()); // violates: no-leak
        }
    }
}
