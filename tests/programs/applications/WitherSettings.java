// Immutable settings that are copied with one change.
// guidelines: no-leak
import static support.Support.*;

public class WitherSettings {
    record Settings(String host, String user) {
        Settings withUser(String user) { return new Settings(host, user); }
        Settings withHost(String host) { return new Settings(host, user); }
    }

    public static void main(String[] args) {
        Settings defaults = new Settings("localhost", "guest");
        Settings custom = defaults.withUser(source()).withHost("db");
        sink(defaults.user());
        sink(custom.host());
        sink(custom.user()); // violates: no-leak
    }
}
