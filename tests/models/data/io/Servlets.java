import java.sql.*;
import java.util.Enumeration;
import javax.servlet.*;
import javax.servlet.http.*;

public class Servlets {
    @Flow.Tainted
    public static void sessionAttribute(HttpServletRequest request) throws Exception {
        request.getSession().setAttribute("first", Flow.source());
        Flow.sink((String) request.getSession(true).getAttribute("first"));
    }

    @Flow.Clean
    public static void otherSessionAttribute(HttpServletRequest request) throws Exception {
        request.getSession().setAttribute("first", Flow.source());
        Flow.sink((String) request.getSession().getAttribute("second"));
    }

    @Flow.Clean
    public static void attributeNames(HttpServletRequest request) throws Exception {
        HttpSession session = request.getSession();
        session.setAttribute("first", Flow.source());
        Flow.sink(session.getAttributeNames().nextElement());
    }

    @Flow.Tainted
    public static void attributeThroughSupertype(HttpServletRequest request) throws Exception {
        request.setAttribute("first", Flow.source());
        Flow.sink((String) ((ServletRequest) request).getAttribute("first"));
    }

    @Flow.Tainted
    public static void attributeThroughWrapper(HttpServletRequest request) throws Exception {
        new HttpServletRequestWrapper(request).setAttribute("third", Flow.source());
        Flow.sink((String) request.getAttribute("third"));
    }

    @Flow.Clean
    public static void scopesAreApart(HttpServletRequest request) throws Exception {
        request.setAttribute("first", Flow.source());
        Flow.sink((String) request.getServletContext().getAttribute("first"));
    }

    @Flow.Clean
    public static void gettersIgnoreAttributes(HttpServletRequest request) throws Exception {
        request.setAttribute("first", Flow.source());
        Flow.sink(request.getParameter("first"));
        Flow.sink(request.getSession().getId());
    }

    @Flow.Tainted
    public static void parameterValues(HttpServletRequest request) throws Exception {
        Flow.sink(request.getParameterValues("name")[0]);
    }

    @Flow.Tainted
    public static void headers(HttpServletRequest request) throws Exception {
        Enumeration<String> headers = request.getHeaders("name");
        while (headers.hasMoreElements()) {
            Flow.sink(headers.nextElement());
        }
    }

    @Flow.Tainted
    public static void cookies(HttpServletRequest request) throws Exception {
        for (Cookie cookie : request.getCookies()) {
            Flow.sink(cookie.getValue());
        }
    }

    @Flow.Clean
    public static void cookieName() throws Exception {
        Flow.sink(new Cookie("name", Flow.source()).getName());
    }

    @Flow.Clean
    public static void responseKeepsNoText(HttpServletResponse response) throws Exception {
        response.getWriter().println(Flow.source());
        Flow.sink(response.getContentType());
    }

    @Flow.Tainted
    public static void serviceCallsDoPost(HttpServletRequest request, HttpServletResponse response) throws Exception {
        new Posted().service((ServletRequest) request, (ServletResponse) response);
    }

    @Flow.Clean
    public static void servletIsNotExposed() throws Exception {
        Posted servlet = new Posted();
        servlet.kept = Flow.source();
        servlet.getServletConfig();
        servlet.kept = "plain";
        Flow.sink(servlet.kept);
    }

    @Flow.Clean
    public static void resultsOfTaintedQuery(Connection connection) throws Exception {
        ResultSet results = connection.createStatement().executeQuery(Flow.source());
        Flow.sink(results.getString(1));
        Flow.sink(results.getStatement().getConnection().getCatalog());
    }

    static class Posted extends HttpServlet {
        String kept;

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) {
            Flow.sink(Flow.source());
        }
    }
}
