// SQL text with bound parameters kept beside it.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class QueryBuilder {
    static class Query {
        final StringBuilder sql = new StringBuilder("select * from users where 1=1");
        final List<Object> parameters = new ArrayList<>();
        Query where(String column, Object value) {
            sql.append(" and ").append(column).append(" = ?");
            parameters.add(value);
            return this;
        }
        Query orderBy(String column) { sql.append(" order by ").append(column); return this; }
    }

    public static void main(String[] args) {
        sink(new Query().where("name", source()).orderBy("id").sql.toString());
        sink(new Query().where("name", "bob").orderBy(source()).sql.toString()); // violates: no-leak
    }
}
