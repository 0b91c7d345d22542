// A value travels through the system properties.
// guidelines: no-leak
import static support.Support.*;

public class SystemProperty {
    public static void main(String[] args) {
        System.setProperty("demo.user", source());
        sink(System.getProperty("demo.user")); // violates: no-leak
        System.clearProperty("demo.user");
        sink(System.lineSeparator());
    }
}
