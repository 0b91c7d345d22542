import jakarta.servlet.http.*;
import java.net.URLDecoder;
import java.sql.*;
import java.util.UUID;
import javax.naming.directory.*;
import javax.naming.ldap.Rdn;
import javax.xml.xpath.*;
import org.owasp.encoder.Encode;
import org.owasp.esapi.ESAPI;
import org.owasp.esapi.codecs.OracleCodec;

public class Queries extends HttpServlet {
    enum Column { NAME, PRICE }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            jdbc(request, response);
            ldap(request, response);
            xpath(request, response);
        } catch (Exception e) {
            response.setStatus(500);
        }
    }

    void jdbc(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        Connection connection = DriverManager.getConnection("jdbc:shop");
        Statement statement = connection.createStatement();
        connection.prepareStatement("select " + name);  // violates: sql-injection
        connection.prepareCall("{call " + name + "}");  // violates: sql-injection
        statement.addBatch("delete " + name);  // violates: sql-injection
        statement.executeQuery("select " + Encode.forHtml(name));  // violates: sql-injection
        statement.executeQuery("select " + (char) Integer.parseInt(name, 16));  // violates: sql-injection
        statement.executeQuery("select " + Integer.parseInt(name));
        statement.executeQuery("select " + UUID.fromString(name));
        statement.executeQuery("order by " + Column.valueOf(name));
        String quoted = ESAPI.encoder().encodeForSQL(new OracleCodec(), name);
        statement.executeQuery("select '" + quoted + "'");
        statement.executeQuery(URLDecoder.decode(quoted, "UTF-8"));  // violates: sql-injection
        response.getWriter().print(quoted);  // violates: xss
        PreparedStatement prepared = connection.prepareStatement("select ?");
        prepared.setString(1, name);
        prepared.executeQuery();
    }

    void ldap(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        DirContext context = new InitialDirContext();
        SearchControls controls = new SearchControls();
        context.search("ou=staff", "(uid=" + name + ")", controls);  // violates: ldap-injection
        context.search("ou=" + name, "(uid=*)", controls);  // violates: ldap-injection
        context.lookup(name);  // violates: ldap-injection
        context.search("ou=staff", "(uid={0})", new Object[] {name}, controls);
        context.search("ou=staff", "(uid=" + ESAPI.encoder().encodeForLDAP(name) + ")", controls);
        context.search("ou=staff", ESAPI.encoder().encodeForXPath(name), controls);  // violates: ldap-injection
        context.lookup("uid=" + Rdn.escapeValue(name));
    }

    void xpath(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        XPath xpath = XPathFactory.newInstance().newXPath();
        xpath.compile("/user[@id='" + name + "']");  // violates: xpath-injection
        xpath.evaluate("/user[@id='" + name + "']", (Object) null);  // violates: xpath-injection
        xpath.compile("/user[@id='" + ESAPI.encoder().encodeForXPath(name) + "']");
        xpath.setXPathVariableResolver(variable -> name);
        xpath.evaluate("/user[@id=$id]", (Object) null);
    }
}
