package support;

import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Usage: Recorder CLASSES PROGRAM... Runs each program under every script of choices, and prints
 * a line for each thread of each run: {@code trace PROGRAM ENDING EVENT:LINE...}.
 */
public final class Recorder {
    /** The last choice of a script repeats. */
    private static final int SCRIPT_LENGTH = 6;
    /** A run that asks for more choices is taken to be endless. */
    private static final int BUDGET = 100;
    private static final List<Class<?>> RAISED_BY_JVM = Arrays.asList(
            ArithmeticException.class, ArrayIndexOutOfBoundsException.class,
            ArrayStoreException.class, ClassCastException.class,
            NegativeArraySizeException.class, NullPointerException.class);

    private static final Map<Thread, String> traces = new HashMap<>();
    private static String program;
    private static int script;
    private static int choices;

    private static final class CutOff extends Error {}

    static synchronized boolean nextChoice() {
        if (++choices > BUDGET) {
            throw new CutOff();
        }
        return (script >> Math.min(choices, SCRIPT_LENGTH) - 1 & 1) == 1;
    }

    static synchronized void record(String event) {
        String file = program.substring(program.lastIndexOf('.') + 1) + ".";
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (choices <= BUDGET && String.valueOf(frame.getFileName()).startsWith(file)) {
                String step = " " + event + ":" + frame.getLineNumber();
                traces.merge(Thread.currentThread(), step, String::concat);
                return;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        URL[] classes = {Paths.get(args[0]).toUri().toURL()};
        for (String name : Arrays.copyOfRange(args, 1, args.length)) {
            program = name;
            int depth = 0;
            for (script = 0; script < 1 << depth; script++) {
                choices = 0;
                traces.clear();
                String ending = run(classes);
                traces.values().forEach(
                        trace -> System.out.println("trace " + name + " " + ending + trace));
                depth = Math.max(depth, Math.min(choices, SCRIPT_LENGTH));
            }
        }
        System.exit(0);
    }

    private static String run(URL[] classes) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(classes)) {
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(program).getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
            return "returns";
        } catch (InvocationTargetException failure) {
            Throwable cause = failure.getCause();
            return cause instanceof CutOff ? "endless"
                    : RAISED_BY_JVM.contains(cause.getClass()) ? "faults" : "throws";
        }
    }
}
