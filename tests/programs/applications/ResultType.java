// A result that is a value or a failure.
// guidelines: no-leak
import static support.Support.*;

import java.util.function.Function;
import support.Support;

public class ResultType {
    sealed interface Result<T> {
        default <R> Result<R> map(Function<T, R> step) {
            if (this instanceof Ok<T> ok) return new Ok<>(step.apply(ok.value()));
            return new Failed<>(((Failed<T>) this).reason());
        }
    }

    record Ok<T>(T value) implements Result<T> {}
    record Failed<T>(String reason) implements Result<T> {}

    public static void main(String[] args) {
        Result<String> parsed = choose() ? new Ok<>(source()) : new Failed<>("bad: " + source());
        Result<String> shown = parsed.map(Support::escape);
        if (shown instanceof Ok<String> ok) sink(ok.value());
        if (shown instanceof Failed<String> failed) sink(failed.reason()); // violates: no-leak
    }
}
