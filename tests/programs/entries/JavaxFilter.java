// A filter is an entry, and the rest of the chain may throw.
// guidelines: request-leak, closed
// jars: javax-servlet
// not run: only a container calls it
import static support.Support.*;

import java.io.IOException;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;

public class JavaxFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
        sink(request.getParameter("name")); // violates: request-leak
        sink("plain");
        open(); // violates: closed
        chain.doFilter(request, response);
        close();
    }
}
