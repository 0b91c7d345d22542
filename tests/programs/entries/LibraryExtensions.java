// Classes not yet written may implement an interface or override a method.
// guidelines: no-leak, checked-access
// not run: its callers are not yet written
import static support.Support.*;

public class LibraryExtensions {
    public interface Codec { String encode(String text); }

    public static final class Escaping implements Codec {
        public String encode(String text) { return escape(text); }
    }

    public void send(Codec codec) {
        sink(codec.encode(source())); // violates: no-leak
    }

    public void sendEscaped(Escaping codec) {
        sink(codec.encode(source()));
    }

    protected void login() { auth(); }
    protected final void finalLogin() { auth(); }

    public void read() {
        login();
        access(); // violates: checked-access
    }

    public void readSafely() {
        finalLogin();
        access();
    }
}
