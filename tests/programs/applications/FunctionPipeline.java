// Functions composed with andThen and compose.
// guidelines: no-leak
import static support.Support.*;

import java.util.function.Function;
import support.Support;

public class FunctionPipeline {
    public static void main(String[] args) {
        Function<String, String> trim = String::trim;
        Function<String, String> safe = trim.andThen(Support::escape);
        sink(safe.apply(source()));
        sink(safe.andThen(Support::unescape).apply(source())); // violates: no-leak
        sink(trim.compose(Function.<String>identity()).apply(source())); // violates: no-leak
    }
}
