package soak;

import java.io.*;
import java.lang.reflect.*;
import java.net.URL;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

/**
 * Reads lines of the form `FOLDER|RELEASE|NAME...`. It compiles the folder's programs, and prints a line
 * `NAME|FAULTED|KEPT|ENDING|EVENTS|CYCLE` for each distinct run, and `NAME|CALLS`; and then `done`.
 */
public final class Runner {
    private static final int RUNS = 16;
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

    public static void main(String[] args) throws Exception {
        var requests = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = requests.readLine()) != null; System.out.println("done")) {
            List<String> parts = List.of(line.split("\\|"));
            Path folder = Path.of(parts.get(0));
            List<String> names = parts.subList(2, parts.size());
            if (!compile(folder, parts.get(1), names)) continue;
            for (String name : names) {
                Set<String> runs = new LinkedHashSet<>();
                Map<String, byte[]> code = new HashMap<>();
                Random random = new Random(name.hashCode() * 0x9E3779B97F4A7C15L);
                for (int i = 0; i < RUNS; i++) {
                    Probe.now = new Recording(random);
                    runs.add(run(new Loader(folder.resolve("classes"), code).loadClass(name)));
                    if (!Probe.now.hasChosen) break;
                }
                runs.forEach(run -> System.out.println(name + "|" + run));
                System.out.println(name + "|" + String.join(" ", Calls.MADE));
                Calls.MADE.clear();
            }
        }
    }

    private static boolean compile(Path folder, String release, List<String> names) {
        Thread.currentThread().setContextClassLoader(Runner.class.getClassLoader());
        var sources = names.stream().map(name -> folder.resolve(name + ".java")).toList();
        var options = List.of("-proc:none", "-nowarn", "-source", release, "-target", release,
            "-d", folder.resolve("classes").toString());
        var errors = new StringWriter();
        var units = FILES.getJavaFileObjectsFromPaths(sources);
        if (JAVAC.getTask(errors, FILES, null, options, null, units).call()) return true;
        errors.toString().lines().forEach(line -> System.out.println("error " + line));
        return false;
    }

    private static String run(Class<?> program) throws ReflectiveOperationException {
        Field undeclared = RuntimeException.class.getField("undeclared");
        Method main = program.getMethod("main", String[].class);
        Recording now = Probe.now;
        String ending = "returns";
        undeclared.setInt(null, 0);
        Thread.currentThread().setContextClassLoader(program.getClassLoader());
        var handler = Arrays.stream(program.getDeclaredClasses())
            .filter(each -> each.getSimpleName().equals("Handler")).findAny().orElse(null);
        Object bean = handler == null ? null : new Container(program).bean(handler);
        try {
            if (bean == null) main.invoke(null, (Object) new String[0]);
            else handler.getMethod("handle").invoke(bean);
        } catch (InvocationTargetException thrown) {
            ending = "throws";
        }
        if (now.ending == null) now.ending = ending;
        boolean faulted = undeclared.getInt(null) > 0 || now.initialisers > 0;
        return faulted + "|" + String.join(" ", Statics.leases(program)) + "|" + now.describe();
    }

    /** Each run has one of its own, so that classes are initialised anew. */
    private static final class Loader extends ClassLoader {
        private final Path folder;
        private final Map<String, byte[]> code;

        Loader(Path folder, Map<String, byte[]> code) {
            this.folder = folder;
            this.code = code;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.contains(".")) return super.loadClass(name, resolve);
            try {
                if (!code.containsKey(name)) code.put(name, announcing(folder.resolve(name + ".class")));
            } catch (IOException missing) {
                throw new ClassNotFoundException(name, missing);
            }
            Class<?> known = findLoadedClass(name);
            return known != null ? known : defineClass(name, code.get(name), 0, code.get(name).length);
        }

        /** The providers of a program's `Plugin` are its `Alpha` and its `Beta`. */
        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            String program = name.substring(name.lastIndexOf('/') + 1, name.indexOf('$'));
            Path list = folder.resolveSibling(program + ".providers");
            if (!Files.exists(list)) Files.write(list, List.of(program + "$Alpha", program + "$Beta"));
            return Collections.enumeration(List.of(list.toUri().toURL()));
        }

        private static byte[] announcing(Path file) throws IOException {
            try {
                Method change = Class.forName("java.lang.Announcing").getMethod("instrumented", byte[].class);
                return (byte[]) change.invoke(null, Files.readAllBytes(file));
            } catch (ReflectiveOperationException failure) {
                throw new AssertionError(failure);
            }
        }
    }
}
