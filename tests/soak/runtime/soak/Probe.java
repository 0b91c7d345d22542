package soak;

import java.io.IOException;
import java.util.*;
import java.util.function.*;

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

    /** What follows has no model. It is summarised from its bytecode, or gets the default. */
    public static <T> T pass(T value) { return value; }

    public static void perhaps(Runnable task) {
        if (choose()) task.run();
    }

    public static void register(Runnable listener) { now.listeners.add(listener); }

    public static void fire() {
        for (Runnable each : List.copyOf(now.listeners)) each.run();
    }

    public static <T> void copy(Cell<T> from, Cell<T> to) { to.put(from.get()); }

    public static <T> Slot<T> slot(T value) { return new Cell<>(value); }

    public interface Slot<T> {
        T get();

        Slot<T> put(T value);

        void show(Consumer<T> viewer);
    }

    public static class Cell<T> implements Slot<T> {
        private T value;

        public Cell(T value) { this.value = value; }

        public T get() { return value; }

        public Cell<T> put(T value) {
            this.value = value;
            return this;
        }

        public void show(Consumer<T> viewer) { viewer.accept(value); }
    }
}
