// A listener's methods are entries.
// guidelines: checked-access, request-leak
// jars: javax-servlet
// not run: only a container calls it
import static support.Support.*;

import javax.servlet.ServletContextEvent;
import javax.servlet.ServletContextListener;
import javax.servlet.ServletRequestEvent;
import javax.servlet.ServletRequestListener;

public class JavaxListener implements ServletContextListener, ServletRequestListener {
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
