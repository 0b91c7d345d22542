// A handler reaches a service that is injected into a field.
// guidelines: request-leak
// jars: spring-beans, spring-context, spring-web
// not run: only a container calls it
import static support.Support.*;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class SpringFieldInjection {
    interface Search { void find(String query, String order); }

    @Service
    static class SqlSearch implements Search {
        public void find(String query, String order) {
            sink(query); // violates: request-leak
            sink(order);
        }
    }

    @Autowired
    private Search search;

    @GetMapping("/find")
    public void find(@RequestParam("q") String query) {
        search.find(query, "name");
    }
}
