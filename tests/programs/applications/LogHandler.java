// A handler of java.util.logging receives what is logged.
// guidelines: no-leak
import static support.Support.*;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

public class LogHandler {
    public static void main(String[] args) {
        Logger logger = Logger.getAnonymousLogger();
        logger.setUseParentHandlers(false);
        logger.addHandler(new Handler() {
            public void publish(LogRecord entry) {
                sink(entry.getMessage()); // violates: no-leak
            }
            public void flush() {}
            public void close() {}
        });
        logger.warning(source());
    }
}
