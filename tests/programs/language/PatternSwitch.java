// Sealed types, record patterns and guards.
// guidelines: no-leak
// release: 21
import static support.Support.*;

public class PatternSwitch {
    sealed interface Message {}
    record Text(String body, boolean isTrusted) implements Message {}
    record Ping() implements Message {}
    record Reply(Message to, String body) implements Message {}

    static String show(Message message) {
        return switch (message) {
            case Text text when text.isTrusted() -> text.body();
            case Text text -> escape(text.body());
            case Reply(Text(String quoted, boolean isTrusted), String body) -> quoted;
            case Reply reply -> "reply";
            case Ping ping -> "ping";
        };
    }

    public static void main(String[] args) {
        sink(show(new Text(source(), true))); // violates: no-leak
        sink(show(new Ping()));
        sink(show(new Reply(new Text(source(), false), "plain"))); // violates: no-leak
        sink(show(new Reply(new Ping(), source())));
    }
}
