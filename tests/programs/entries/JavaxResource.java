// Resource methods are entries, with injected collaborators and parameters.
// guidelines: request-leak
// jars: javax-rs, inject
// not run: only a container calls it
import static support.Support.*;

import javax.inject.Inject;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;

@Path("/notes")
public class JavaxResource {
    public static class Notes {
        void add(String text) {
            sink(text); // violates: request-leak
        }
    }

    @Inject
    Notes notes;

    @GET
    public String find(@QueryParam("q") String query, String body) {
        sink(query); // violates: request-leak
        sink(body);
        return "found";
    }

    @POST
    public void add(@QueryParam("text") String text) {
        notes.add(text);
    }
}
