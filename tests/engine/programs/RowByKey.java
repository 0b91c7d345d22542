// A row is found by the request's key, and its path field was made by the server.
// guidelines: path-traversal
package cases;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.repository.CrudRepository;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class RowByKey {
    @Entity
    public static class Paper {
        @Id String id;
        String stored = UUID.randomUUID().toString();
    }

    public interface Papers extends CrudRepository<Paper, String> {}

    @Autowired Papers papers;

    @GetMapping("/paper")
    public int size(@RequestParam String id) throws IOException {
        return Files.readAllBytes(Path.of("/srv/papers", papers.findById(id).orElseThrow().stored)).length;
    }
}
