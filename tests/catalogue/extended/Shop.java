import jakarta.servlet.http.*;
import java.sql.*;

public class Shop extends HttpServlet {
    static String nextMessage() { return "order"; }
    static String quote(String text) { return "'" + text.replace("'", "''") + "'"; }
    static void report(String query) {}

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            Statement statement = DriverManager.getConnection("jdbc:shop").createStatement();
            statement.execute(request.getParameter("q"));         // violates: shop-sql
            statement.execute(nextMessage());                     // violates: shop-sql
            report(request.getParameter("q"));                    // violates: shop-sql
            statement.execute(quote(request.getParameter("q")));
            report(quote(nextMessage()));
            report("top " + Integer.parseInt(nextMessage()));
        } catch (SQLException e) {
            response.setStatus(500);
        }
    }
}
