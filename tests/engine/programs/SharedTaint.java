// One handler looks a setting up by a key from the request, and another runs a query that holds only a setting.
// guidelines: sql-injection
package cases;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class SharedTaint {
    @Autowired
    private JdbcTemplate jdbc;

    @Autowired
    private org.springframework.core.env.Environment settings;

    @GetMapping("/label")
    public boolean label(@RequestParam("key") String key) {
        return settings.getProperty("label." + key) != null;
    }

    @PostMapping("/purge")
    public void purge() {
        jdbc.execute("delete from " + settings.getProperty("audit.table"));
    }
}
