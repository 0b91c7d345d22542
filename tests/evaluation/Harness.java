import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.servlet.ReadListener;
import javax.servlet.ServletConfig;
import javax.servlet.ServletInputStream;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import javax.sql.DataSource;

/**
 * Runs the named servlets against mock requests, in an empty working folder. It prints a line
 * "CLASS WHAT LINE" for each sink that "leaks" or stays "clean", and each line that "throws". A
 * file that is named from a request has the line "file".
 */
public final class Harness {
    /** What every source gives. Both sanitisers remove the apostrophe. */
    private static final String MARK = "'mark";

    private static final int MOST_SINK_CALLS = 500;

    /** Ends a request that would go on for ever, or that is to be left half done. */
    private static final class Stop extends Error {}

    private interface Answers {
        Object to(Method method, Object[] args) throws Exception;
    }

    private final HttpServlet servlet;
    private final Map<Object, Object> attributes = new HashMap<>();
    private final Set<String> seen = new TreeSet<>();
    private int sinkCalls;

    private Harness(String name) throws Exception {
        servlet = (HttpServlet) Class.forName(name).getConstructor().newInstance();
    }

    public static void main(String[] names) throws Exception {
        for (String name : names) {
            for (String each : new Harness(name).run()) {
                System.out.println(name + " " + each);
            }
        }
    }

    private Set<String> run() throws Exception {
        servlet.init(mock(ServletConfig.class, this::configuration));
        for (boolean secure : new boolean[] {false, true}) {
            for (int length = 0; length < 4; length++) {
                serve(request(secure, length), response(() -> {}));
            }
        }
        HttpServletResponse stalled = mock(HttpServletResponse.class, (method, args) -> {
            throw new Stop();
        });
        // A second request gets as far as its first use of the response while the first one waits.
        serve(request(false, 0), response(() -> serve(request(false, 0), stalled)));
        try (var files = Files.list(Path.of(""))) {
            for (Path file : files.toList()) {
                seen.add(verdict(file) + " file");
                Files.delete(file);
            }
        }
        return seen;
    }

    private void serve(HttpServletRequest request, HttpServletResponse response) {
        sinkCalls = 0;
        try {
            servlet.service(request, response);
        } catch (Stop stop) {
            return;
        } catch (FileNotFoundException e) {
            seen.add(verdict(e.getMessage()) + " file");
        } catch (Exception e) {
            seen.add("throws " + line(e));
        }
    }

    private HttpServletRequest request(boolean secure, int length) {
        return mock(HttpServletRequest.class, (method, args) -> switch (method.getName()) {
            case "getMethod" -> "GET";
            case "isSecure" -> secure;
            case "getContentLength" -> length;
            case "getParameter", "getHeader", "getQueryString", "getRemoteUser", "getAuthType",
                    "getScheme", "getProtocol" -> MARK;
            case "getRequestURL" -> new StringBuffer(MARK);
            case "getParameterValues" -> new String[] {MARK};
            case "getParameterMap" -> Map.of(MARK, new String[] {MARK});
            case "getHeaders", "getHeaderNames" -> Collections.enumeration(List.of(MARK));
            case "getCookies" -> new Cookie[] {new Cookie(MARK, MARK)};
            case "getInputStream" -> body();
            case "getSession" -> mock(HttpSession.class, this::session);
            case "getAttribute" -> mock(DataSource.class, this::database);
            default -> throw new AssertionError(method);
        });
    }

    private HttpServletResponse response(Runnable meanwhile) {
        return mock(HttpServletResponse.class, (method, args) -> switch (method.getName()) {
            case "setContentType" -> null;
            case "sendRedirect" -> sink(args[0]);
            case "getWriter" -> {
                meanwhile.run();
                yield page();
            }
            default -> throw new AssertionError(method);
        });
    }

    private PrintWriter page() {
        return new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(String text) {
                sink(text);
            }

            @Override
            public void println(Object value) {
                sink(value);
            }
        };
    }

    private Object configuration(Method method, Object[] args) {
        return switch (method.getName()) {
            case "getInitParameter" -> MARK;
            case "getServletContext" -> mock(method.getReturnType(), this::configuration);
            default -> throw new AssertionError(method);
        };
    }

    private Object session(Method method, Object[] args) {
        return switch (method.getName()) {
            case "setAttribute" -> attributes.put(args[0], args[1]);
            case "getAttribute" -> attributes.get(args[0]);
            case "getAttributeNames" -> Collections.enumeration(attributes.keySet());
            default -> throw new AssertionError(method);
        };
    }

    private Object database(Method method, Object[] args) {
        if (method.getName().matches("prepareStatement|execute.*")) {
            sink(args[0]);
        }
        Class<?> type = method.getReturnType();
        return type.isInterface() ? mock(type, this::database)
                : Map.of(int.class, 0, boolean.class, false).get(type);
    }

    private Object sink(Object value) {
        seen.add(verdict(value) + " " + line(new Throwable()));
        if (++sinkCalls > MOST_SINK_CALLS) {
            throw new Stop();
        }
        return null;
    }

    private static String verdict(Object value) {
        return String.valueOf(value).toLowerCase(Locale.ROOT).contains(MARK) ? "leaks" : "clean";
    }

    private static int line(Throwable place) {
        for (StackTraceElement frame : place.getStackTrace()) {
            if (frame.getClassName().startsWith("cases.")) {
                return frame.getLineNumber();
            }
        }
        throw new AssertionError(place);
    }

    private static ServletInputStream body() {
        InputStream bytes = new ByteArrayInputStream(MARK.getBytes());
        return new ServletInputStream() {
            @Override
            public int read() throws java.io.IOException {
                return bytes.read();
            }

            @Override
            public boolean isFinished() {
                return false;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {}
        };
    }

    private static <T> T mock(Class<T> type, Answers answers) {
        return type.cast(Proxy.newProxyInstance(
                Harness.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> answers.to(method, args)));
    }
}
