// A proxy passes each call on to its target.
// guidelines: no-leak
import static support.Support.*;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

public class TimingProxy {
    public interface Orders { void place(String item); void cancel(String item); }

    public static class Shop implements Orders {
        public void place(String item) {
            sink(item); // violates: no-leak
        }
        public void cancel(String item) { sink(item); }
    }

    public static void main(String[] args) {
        Orders target = new Shop();
        InvocationHandler timing = (proxy, method, arguments) -> method.invoke(target, arguments);
        Class<?>[] types = {Orders.class};
        Orders orders = (Orders) Proxy.newProxyInstance(Orders.class.getClassLoader(), types, timing);
        orders.place(source());
        orders.cancel("book");
    }
}
