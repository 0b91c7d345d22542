// A call on a proxy goes to its handler.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

public class Proxies {
    interface Service { String call(String text); }

    static Service proxy(InvocationHandler handler) {
        Class<?>[] types = {Service.class};
        return (Service) Proxy.newProxyInstance(Service.class.getClassLoader(), types, handler);
    }

    public static void main(String[] args) {
        Service echo = proxy((self, method, arguments) -> {
            access(); // violates: checked-access
            return arguments[0];
        });
        sink(echo.call(source())); // violates: no-leak
        sink(proxy((self, method, arguments) -> "plain").call(source()));
    }
}
