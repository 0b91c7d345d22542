// Messages by level in an EnumMap.
// guidelines: no-leak
import static support.Support.*;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;

public class EnumTable {
    enum Level { INFO, AUDIT }

    public static void main(String[] args) {
        Map<Level, String> messages = new EnumMap<>(Level.class);
        messages.put(Level.INFO, "started");
        messages.put(Level.AUDIT, source());
        sink(messages.get(Level.INFO));
        sink(messages.get(Level.AUDIT)); // violates: no-leak
        for (Level level : EnumSet.allOf(Level.class)) sink(level.name());
    }
}
