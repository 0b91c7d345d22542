import jakarta.servlet.http.*;
import java.sql.*;

public class JakartaSources extends HttpServlet {
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        try {
            sources(request, response);
            sinks(request, response);
        } catch (Exception e) {
            response.setStatus(500);
        }
    }

    void sources(HttpServletRequest request, HttpServletResponse response) throws Exception {
        Statement statement = DriverManager.getConnection("jdbc:shop").createStatement();
        statement.execute(request.getParameter("a"));  // violates: sql-injection
        statement.execute(request.getParameterValues("a")[0]);  // violates: sql-injection
        statement.execute(request.getParameterNames().nextElement());  // violates: sql-injection
        statement.execute(request.getParameterMap().get("a")[0]);  // violates: sql-injection
        statement.execute(request.getHeader("a"));  // violates: sql-injection
        statement.execute(request.getHeaders("a").nextElement());  // violates: sql-injection
        statement.execute(request.getHeaderNames().nextElement());  // violates: sql-injection
        statement.execute(request.getCookies()[0].getValue());  // violates: sql-injection
        statement.execute(request.getCookies()[0].getName());  // violates: sql-injection
        statement.execute(request.getQueryString());  // violates: sql-injection
        statement.execute(request.getRequestURI());  // violates: sql-injection
        statement.execute(request.getRequestURL().toString());  // violates: sql-injection
        statement.execute(request.getPathInfo());  // violates: sql-injection
        statement.execute(request.getReader().readLine());  // violates: sql-injection
        statement.execute(request.getPart("a").getSubmittedFileName());  // violates: sql-injection
        statement.execute(new String(request.getInputStream().readAllBytes()));  // violates: sql-injection
        statement.execute(request.getContextPath());
        statement.execute(request.getSession().getId());
        statement.execute("limit " + request.getContentLength());
    }

    void sinks(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        response.getWriter().println(name);  // violates: xss
        response.getOutputStream().print(name);  // violates: xss
        response.sendRedirect(name);  // violates: open-redirect
        response.setHeader("location", name);  // violates: open-redirect
        response.setHeader("X-Name", name);
        request.getSession().setAttribute("name", name);  // violates: trust-boundary
        request.getSession().setAttribute(name, "seen");  // violates: trust-boundary
        request.getSession().setAttribute("id", Long.valueOf(name));
        request.setAttribute("name", name);
        Cookie cookie = new Cookie("theme", "dark");
        cookie.setSecure(true);
        cookie.setSecure(false);  // violates: insecure-cookie
    }
}
