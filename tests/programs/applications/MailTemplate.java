// Placeholders are filled from a map.
// guidelines: no-leak
import static support.Support.*;

import java.util.Map;

public class MailTemplate {
    static String fill(String template, Map<String, String> values) {
        for (Map.Entry<String, String> entry : values.entrySet()) {
            template = template.replace("$" + entry.getKey(), entry.getValue());
        }
        return template;
    }

    public static void main(String[] args) {
        sink(fill("Dear $name", Map.of("name", source()))); // violates: no-leak
        sink(fill("Dear $name", Map.of("name", escape(source()))));
    }
}
