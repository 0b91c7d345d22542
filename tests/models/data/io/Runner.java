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

/** Runs each case of the named classes, with mocks as arguments, and prints whether it leaked. */
public final class Runner {
    public static void main(String[] classes) throws Exception {
        for (String name : classes) {
            for (Method method : Class.forName(name).getMethods()) {
                if (method.getAnnotations().length > 0 && method.getDeclaringClass() != Object.class) {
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
        try {
            method.invoke(null, arguments);
            return "Clean";
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof Flow.Leak) {
                return "Tainted";
            }
            throw failure;
        }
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
                case "getParameterValues" -> new String[] {Flow.MARKER};
                case "getHeaders" -> Collections.enumeration(List.of(Flow.MARKER));
                case "getCookies" -> new Cookie[] {new Cookie("name", Flow.MARKER)};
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
