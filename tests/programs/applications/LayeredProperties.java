// Properties with defaults, and properties read from text.
// guidelines: no-leak
import static support.Support.*;

import java.io.StringReader;
import java.util.Properties;

public class LayeredProperties {
    public static void main(String[] args) throws Exception {
        Properties defaults = new Properties();
        defaults.setProperty("user", source());
        sink(new Properties(defaults).getProperty("user")); // violates: no-leak
        Properties loaded = new Properties();
        loaded.load(new StringReader("key=" + source()));
        sink(loaded.getProperty("key")); // violates: no-leak
        sink(new Properties().getProperty("user", "guest"));
    }
}
