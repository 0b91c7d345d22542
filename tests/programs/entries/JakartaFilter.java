// A filter is an entry, and the rest of the chain may throw.
// guidelines: request-leak, closed
// jars: jakarta-servlet
// not run: only a container calls it
import static support.Support.*;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

public class JakartaFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
        sink(request.getParameter("name")); // violates: request-leak
        sink("plain");
        open(); // violates: closed
        chain.doFilter(request, response);
        close();
    }
}
