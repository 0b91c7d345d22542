// Resource methods are entries, with injected collaborators and parameters.
// guidelines: request-leak
// jars: jakarta-rs, inject
// not run: only a container calls it
import static support.Support.*;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import javax.inject.Inject;

@Path("/notes")
public class JakartaResource {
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
