// JDBC objects and transactions.
// guidelines: jdbc-closed, transaction-ended
// not run: each public method is an entry
import java.sql.*;
import javax.sql.DataSource;

public final class Database {
    private final DataSource source;

    public Database(DataSource source) { this.source = source; }

    public int resultsClosedWithStatement() throws SQLException {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement("select 1")) {
            statement.executeQuery().next();
            ResultSet results = statement.executeQuery();
            return results.next() ? results.getInt(1) : 0;
        }
    }

    public boolean callersStatement(Statement statement) throws SQLException {
        return statement.executeQuery("select 1").next();
    }

    public void statementLeft(Connection connection) throws SQLException {
        connection.createStatement().execute("delete from t"); // violates: jdbc-closed
    }

    public void connectionLeftOnFailure() throws SQLException {
        Connection connection = source.getConnection(); // violates: jdbc-closed
        connection.setReadOnly(true);
        connection.close();
    }

    public void committedOrRolledBack(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("delete from t");
            connection.commit();
        } catch (SQLException failure) {
            connection.rollback();
            throw failure;
        } finally {
            connection.setAutoCommit(true);
        }
    }

    public void noRollback(Connection connection) throws SQLException {
        connection.setAutoCommit(false); // violates: transaction-ended (unfinished)
        try (Statement statement = connection.createStatement()) {
            statement.execute("delete from t");
        }
        connection.commit();
    }

    public void heldByAnEndlessLoop(Connection connection, java.util.Iterator<String> work) throws SQLException {
        connection.setAutoCommit(false); // violates: transaction-ended (silent)
        try {
            while (work.hasNext()) work.next();
        } finally {
            connection.commit();
        }
    }
}
