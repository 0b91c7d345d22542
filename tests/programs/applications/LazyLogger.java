// A logger with levels and lazy messages.
// guidelines: no-leak
import static support.Support.*;

import java.text.MessageFormat;
import java.util.function.Supplier;

public class LazyLogger {
    enum Level { DEBUG, INFO }

    record Logger(Level threshold) {
        void debug(Supplier<String> message) {
            if (threshold == Level.DEBUG) sink(message.get());
        }
        void info(String pattern, Object... values) {
            sink(MessageFormat.format(pattern, values)); // violates: no-leak
        }
    }

    public static void main(String[] args) {
        Logger logger = new Logger(Level.INFO);
        logger.debug(() -> "password " + source());
        logger.info("user {0}", source());
    }
}
