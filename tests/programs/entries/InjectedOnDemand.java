// Guice and CDI construct a class that is no component, if it is asked for.
// guidelines: checked-access
// jars: javax-rs, inject
// not run: only a container calls it
import static support.Support.*;

import javax.inject.Inject;
import javax.ws.rs.GET;

public class InjectedOnDemand {
    public static class Vault {
        public Vault() {
            access(); // violates: checked-access
        }
    }

    @Inject
    Vault vault;

    @GET
    public void find() {}
}
