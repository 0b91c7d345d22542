// Entities in an in-memory repository.
// guidelines: no-leak
import static support.Support.*;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

public class UserDao {
    static class User {
        long id;
        String name, role;
    }

    static class Dao {
        private final Map<Long, User> rows = new HashMap<>();
        private final AtomicLong ids = new AtomicLong();
        long save(User user) {
            user.id = ids.incrementAndGet();
            rows.put(user.id, user);
            return user.id;
        }
        Optional<User> find(long id) { return Optional.ofNullable(rows.get(id)); }
    }

    public static void main(String[] args) {
        User user = new User();
        user.name = source();
        user.role = "member";
        Dao dao = new Dao();
        User found = dao.find(dao.save(user)).orElseThrow();
        sink(found.name); // violates: no-leak
        sink(found.role);
    }
}
