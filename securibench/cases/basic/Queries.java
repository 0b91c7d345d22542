package cases.basic;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.sql.DataSource;

/** A bound parameter is safe, and a concatenated one is not. */
public class Queries extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String id = request.getParameter("id");
        DataSource source = (DataSource) request.getAttribute("database");
        try (Connection connection = source.getConnection()) {
            connection.prepareStatement("SELECT * FROM book WHERE id = ?").setString(1, id); // adheres
            connection.prepareStatement("SELECT * FROM book WHERE id = " + id); // violates
            Statement statement = connection.createStatement();
            statement.executeQuery("SELECT count(*) FROM book"); // adheres
            statement.executeQuery("SELECT title FROM book WHERE id = " + id); // violates
            statement.executeUpdate("UPDATE book SET seen = 1 WHERE id = " + id); // violates
            statement.execute("CALL lend(" + id + ")"); // violates
        } catch (SQLException e) {
            throw new ServletException(e);
        }
    }
}
