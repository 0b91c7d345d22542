// A proxy's toString and default methods go to the handler too.
// guidelines: no-leak
import static support.Support.*;

import java.lang.reflect.Proxy;

public class ProxiedObjectMethods {
    interface Service { default String name() { return "plain"; } }

    public static void main(String[] args) {
        Class<?>[] types = {Service.class};
        Service service = (Service) Proxy.newProxyInstance(Service.class.getClassLoader(), types, (self, method, arguments) -> source());
        sink(service.name()); // violates: no-leak
        sink(service.toString()); // violates: no-leak
    }
}
