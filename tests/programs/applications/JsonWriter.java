// A recursive writer of maps and lists into an Appendable.
// guidelines: no-leak
import static support.Support.*;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;

public class JsonWriter {
    static void write(Object value, Appendable out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.append(entry.getKey().toString()).append(':');
                write(entry.getValue(), out);
            }
        } else if (value instanceof List<?> list) {
            for (Object item : list) write(item, out);
        } else {
            out.append(String.valueOf(value));
        }
    }

    public static void main(String[] args) throws Exception {
        StringWriter dirty = new StringWriter(), clean = new StringWriter();
        write(Map.of("tags", List.of(source())), dirty);
        write(Map.of("tags", List.of("java")), clean);
        sink(dirty.toString()); // violates: no-leak
        sink(clean.toString());
    }
}
