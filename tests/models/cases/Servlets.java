import java.sql.*;
import java.util.Enumeration;
import javax.servlet.*;
import javax.servlet.http.*;

public class Servlets {
    public static void taintedSessionAttribute(HttpServletRequest request) throws Exception {
        request.getSession().setAttribute("first", Probe.source());
        Probe.sink((String) request.getSession(true).getAttribute("first"));
    }

    public static void cleanOtherSessionAttribute(HttpServletRequest request) throws Exception {
        request.getSession().setAttribute("first", Probe.source());
        Probe.sink((String) request.getSession().getAttribute("second"));
    }

    public static void cleanAttributeNames(HttpServletRequest request) throws Exception {
        HttpSession session = request.getSession();
        session.setAttribute("first", Probe.source());
        Probe.sink(session.getAttributeNames().nextElement());
    }

    public static void taintedAttributeThroughSupertype(HttpServletRequest request) throws Exception {
        request.setAttribute("first", Probe.source());
        Probe.sink((String) ((ServletRequest) request).getAttribute("first"));
    }

    public static void taintedAttributeThroughWrapper(HttpServletRequest request) throws Exception {
        new HttpServletRequestWrapper(request).setAttribute("third", Probe.source());
        Probe.sink((String) request.getAttribute("third"));
    }

    public static void cleanScopesAreApart(HttpServletRequest request) throws Exception {
        request.setAttribute("first", Probe.source());
        Probe.sink((String) request.getServletContext().getAttribute("first"));
    }

    public static void cleanGettersIgnoreAttributes(HttpServletRequest request) throws Exception {
        request.setAttribute("first", Probe.source());
        Probe.sink(request.getParameter("first"));
        Probe.sink(request.getSession().getId());
    }

    public static void taintedParameterValues(HttpServletRequest request) throws Exception {
        Probe.sink(request.getParameterValues("name")[0]);
    }

    public static void taintedHeaders(HttpServletRequest request) throws Exception {
        Enumeration<String> headers = request.getHeaders("name");
        while (headers.hasMoreElements()) {
            Probe.sink(headers.nextElement());
        }
    }

    public static void taintedCookies(HttpServletRequest request) throws Exception {
        for (Cookie cookie : request.getCookies()) {
            Probe.sink(cookie.getValue());
        }
    }

    public static void cleanCookieName() throws Exception {
        Probe.sink(new Cookie("name", Probe.source()).getName());
    }

    public static void cleanResponseKeepsNoText(HttpServletResponse response) throws Exception {
        response.getWriter().println(Probe.source());
        Probe.sink(response.getContentType());
    }

    public static void taintedServiceCallsDoPost(HttpServletRequest request, HttpServletResponse response) throws Exception {
        new Posted().service((ServletRequest) request, (ServletResponse) response);
    }

    public static void cleanServletIsNotExposed() throws Exception {
        Posted servlet = new Posted();
        servlet.kept = Probe.source();
        servlet.getServletConfig();
        servlet.kept = "plain";
        Probe.sink(servlet.kept);
    }

    public static void cleanResultsOfTaintedQuery(Connection connection) throws Exception {
        ResultSet results = connection.createStatement().executeQuery(Probe.source());
        Probe.sink(results.getString(1));
        Probe.sink(results.getStatement().getConnection().getCatalog());
    }

    static class Posted extends HttpServlet {
        String kept;

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) {
            Probe.sink(Probe.source());
        }
    }
}
