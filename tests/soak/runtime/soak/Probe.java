package soak;

import java.io.IOException;
import java.util.Arrays;

/** The library that generated programs call. Tainted text has a '!', and escaped text a '?'. */
public final class Probe {
    static Recording now;

    public static final class Lease implements AutoCloseable {
        final int id = now.objects++;

        Lease() { now.eventAtLine("lease", id); }

        public void use() { now.eventAtLine("use", id); }

        public void close() { now.eventAtLine("close", id); }
    }

    public static final class Latch {
        final int id = now.objects++;

        public void take() { now.eventAtLine("take", id); }

        public void drop() { now.eventAtLine("drop", id); }
    }

    public static void a() { now.event("a"); }

    public static void b() { now.event("b"); }

    public static void c() { now.event("c"); }

    public static boolean verify() {
        boolean result = choose();
        if (result) now.event("granted");
        return result;
    }

    public static void level(int value) {
        if (value == 1) now.event("one");
    }

    public static void sink(Object value) {
        if (Arrays.deepToString(new Object[] {value}).contains("!")) now.eventAtLine("leak", -1);
    }

    public static String source() { return "!"; }

    public static String escape(String text) { return String.valueOf(text).replace('!', '?'); }

    public static String unescape(String text) { return String.valueOf(text).replace('?', '!'); }

    public static Lease lease() { return new Lease(); }

    public static boolean choose() { return number() % 2 == 1; }

    public static int number() { return now.choice(); }

    public static void risky() throws IOException {
        if (choose()) throw new IOException();
    }

    public static void halt() { now.stop("halts"); }

    /** Burns fuel. Each loop, method and lambda starts with it. */
    public static void tick(int place) { now.step(place); }

    /** These two bracket a static initialiser, so that one which fails is noticed. */
    public static void initialising() { now.initialisers++; }

    public static void initialised() { now.initialisers--; }

    /** These two have no model. */
    public static <T> T pass(T value) { return value; }

    public static void perhaps(Runnable task) {
        if (choose()) task.run();
    }
}
