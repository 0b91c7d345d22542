import java.net.URI;
import javax.persistence.EntityManager;
import javax.ws.rs.*;
import javax.ws.rs.client.ClientBuilder;
import javax.ws.rs.core.*;

@Path("items")
public class JavaxResource {
    @GET
    public void find(@QueryParam("q") String query, @PathParam("id") String id, @Context EntityManager entities) {
        entities.createQuery("from " + query, Object.class);  // violates: sql-injection
        entities.createQuery("from Item where id = ?1").setParameter(1, id).getResultList();
        ClientBuilder.newClient().target(id);  // violates: ssrf
        Response.seeOther(URI.create(query));  // violates: open-redirect
        Response.ok("<b>" + query).build();  // violates: xss
        Response.status(400).entity(query).build();  // violates: xss
        Response.ok("done").header("X-Query", query).build();
    }

    @PUT
    public void store(String body) throws Exception {
        Runtime.getRuntime().exec(body);  // violates: command-injection
    }

    @POST
    public void run(@Context UriInfo uri, @Context HttpHeaders headers) throws Exception {
        Runtime.getRuntime().exec(uri.getQueryParameters().getFirst("q"));  // violates: command-injection
        Runtime.getRuntime().exec(headers.getHeaderString("q"));  // violates: command-injection
        Runtime.getRuntime().exec(headers.getCookies().get("q").getValue());  // violates: command-injection
    }
}
