// A provider is made when the iteration gets to it, and not when the service is loaded.
// guidelines: checked-access, no-leak
// not run: the lists of providers are no part of a case
import static support.Support.*;

import java.util.ServiceLoader;

public class ServiceProviders {
    public interface Early {}

    public interface Late {
        String text();
    }

    public static class Eager implements Early {
        public Eager() {
            access(); // violates: checked-access
        }
    }

    public static class Patient implements Late {
        private final String text = source();

        public Patient() { access(); }

        public String text() { return text; }
    }

    public static void main(String[] args) {
        ServiceLoader<Late> late = ServiceLoader.load(Late.class);
        ServiceLoader.load(Early.class).stream().forEach(ServiceLoader.Provider::get);
        auth();
        for (Late each : late) {
            sink(each.text()); // violates: no-leak
        }
    }
}
