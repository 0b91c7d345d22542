// Plain controllers, and a health check that answers with constants. Nothing else writes text.
// guidelines: xss
package cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class HealthCheck {
    @GetMapping("/health")
    public ResponseEntity<String> health() {
        List<String> parts = new ArrayList<>();
        parts.add("store up");
        parts.add("cache up");
        return ResponseEntity.ok(String.join(", ", parts));
    }

    // 20 copies:
    public static class Item$n {
        private String name;
        private final List<String> tags = new ArrayList<>();
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public List<String> getTags() { return tags; }
        @Override public String toString() { return "Item$n(" + name + ", " + tags + ")"; }
        @Override public int hashCode() { return java.util.Objects.hash(name, tags); }
        @Override public boolean equals(Object o) { return o instanceof Item$n other && java.util.Objects.equals(name, other.name) && tags.equals(other.tags); }
    }

    @RestController
    public static class Items$n {
        @Autowired private JdbcTemplate jdbc;
        @Autowired private org.springframework.context.ApplicationEventPublisher events;
        @Autowired private org.springframework.cache.Cache cache;

        @PostMapping("/items$n")
        public int add(@RequestBody Item$n item) {
            jdbc.update("insert into item$n values (?)", item.getName());
            events.publishEvent(item);
            cache.put(item.getName(), item);
            return item.getTags().stream().map(String::trim).filter(t -> !t.isEmpty()).distinct().toList().size();
        }

        @GetMapping("/items$n")
        public Map<String, List<Item$n>> find(@RequestParam("name") String name) {
            List<Item$n> found = cache.get(name, () -> jdbc.query("select name from item$n where name = ?", (rows, n) -> {
                Item$n item = new Item$n();
                item.setName(rows.getString(1));
                return item;
            }, name));
            return found.stream().distinct().collect(java.util.stream.Collectors.groupingBy(Item$n::getName));
        }
    }
    // end of copies
}
