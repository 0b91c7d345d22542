// Routes map paths to handlers.
// guidelines: no-leak
import static support.Support.*;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

public class Router {
    record Request(String path, String body) {}
    private final Map<String, Function<Request, String>> routes = new LinkedHashMap<>();

    String serve(Request request) {
        return routes.getOrDefault(request.path(), r -> "not found").apply(request);
    }

    public static void main(String[] args) {
        Router router = new Router();
        router.routes.put("/echo", Request::body);
        router.routes.put("/health", request -> "ok");
        sink(router.serve(new Request("/echo", source()))); // violates: no-leak
        sink(router.serve(new Request("/health", source())));
    }
}
