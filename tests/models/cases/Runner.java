import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.servlet.http.Cookie;

/** Takes a marker and classes. Runs each case, with mocks as arguments, and prints how it went. */
public final class Runner {
    public static void main(String[] arguments) throws Exception {
        Probe.marker = arguments[0];
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            for (Method method : Class.forName(name).getMethods()) {
                if (method.getName().matches("(tainted|clean|calls|skips|case)[A-Z0-9].*")) {
                    System.out.println(name + "#" + method.getName() + " " + outcome(method));
                }
            }
        }
    }

    private static String outcome(Method method) throws Exception {
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = mock(method.getParameterTypes()[i]);
        }
        Probe.reached = false;
        try {
            method.invoke(null, arguments);
        } catch (InvocationTargetException failure) {
            return Probe.reached ? "leaks" : "fails";
        }
        return Probe.reached ? "leaks" : "clean";
    }

    private static Object mock(Class<?> type) {
        Map<Object, Object> attributes = new HashMap<>();
        Map<Class<?>, Object> parts = new HashMap<>();
        return Proxy.newProxyInstance(
            Runner.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> switch (method.getName()) {
                case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
                case "getAttribute" -> attributes.get(arguments[0]);
                case "getAttributeNames" -> Collections.enumeration(attributes.keySet());
                case "getParameterValues" -> new String[] {Probe.marker};
                case "getHeaders" -> Collections.enumeration(List.of(Probe.marker));
                case "getCookies" -> new Cookie[] {new Cookie("name", Probe.marker)};
                case "getWriter" -> new PrintWriter(Writer.nullWriter());
                case "getMethod" -> "POST";
                default -> {
                    Class<?> result = method.getReturnType();
                    yield result.isInterface() ? parts.computeIfAbsent(result, Runner::mock)
                        : result == String.class ? "plain" : null;
                }
            });
    }
}
