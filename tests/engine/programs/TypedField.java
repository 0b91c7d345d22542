// A body record's number, enum and UUID components cannot carry SQL; its text can.
// guidelines: sql-injection
package cases;

import java.util.UUID;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class TypedField {
    public enum Way { ASC, DESC }

    public record Ask(int limit, Way way, UUID owner, String text) {}

    @Autowired JdbcTemplate db;

    @PostMapping("/search")
    public void search(@RequestBody Ask ask) {
        db.queryForList("select * from part limit " + ask.limit());
        db.queryForList("select * from part order by price " + ask.way());
        db.queryForList("select * from part where owner = '" + ask.owner() + "'");
        db.queryForList("select * from part where label = '" + ask.text() + "'"); // violates: sql-injection
    }
}
