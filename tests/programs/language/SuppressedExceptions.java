// An exception from close travels inside the first one.
// guidelines: no-leak
// release: 8, 17
import static support.Support.*;

import java.io.IOException;

public class SuppressedExceptions {
    public static void main(String[] args) {
        try (AutoCloseable resource = () -> { throw new IOException(source()); }) {
            throw new IllegalStateException("plain");
        } catch (Exception failure) {
            sink(failure.getSuppressed()[0].getMessage()); // violates: no-leak
        }
    }
}
