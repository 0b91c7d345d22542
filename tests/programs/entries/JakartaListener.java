// A listener's methods are entries.
// guidelines: checked-access, request-leak
// jars: jakarta-servlet
// not run: only a container calls it
import static support.Support.*;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;

public class JakartaListener implements ServletContextListener, ServletRequestListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        access(); // violates: checked-access
        auth();
        access();
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        sink(event.getServletRequest().getParameter("name")); // violates: request-leak
    }
}
