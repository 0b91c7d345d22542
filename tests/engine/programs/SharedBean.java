// One handler parses a body with a shared ObjectMapper; another parses a constant with it.
// guidelines: sql-injection
package cases;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class SharedBean {
    private static final ObjectMapper JSON = new ObjectMapper();
    @Autowired JdbcTemplate db;

    @PostMapping("/measure")
    public int measure(@RequestBody String body) throws IOException {
        return JSON.readTree(body).size();
    }

    @PostMapping("/sweep")
    public int sweep() throws IOException {
        return db.update("delete from " + JSON.readTree("{\"table\":\"part\"}").get("table").asText());
    }
}
