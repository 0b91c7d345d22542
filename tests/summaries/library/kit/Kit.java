package kit;

import java.io.Closeable;
import java.io.IOException;
import java.util.*;
import java.util.function.*;

/** A library that the cases have on their class path. */
public final class Kit {
    private static String remembered;
    private static final List<Runnable> LISTENERS = new ArrayList<>();

    public static class Pair {
        public String open = "open";
        private Object left, right;
        private char letter;

        public Pair() {}
        public Pair(Object left, Object right) { this.left = left; this.right = right; }
        public Object left() { return left; }
        public Object right() { return right; }
        public Pair left(Object value) { left = value; return this; }
        public Pair right(Object value) { right = Objects.requireNonNull(value); return this; }
        public Pair copy() { return new Pair(left(), right()); }
        public void swap() { Object old = left; left = right; right = old; }
        public void letter(char value) { letter = value; }
        public char letter() { return letter; }
        public String open() { return open; }
        public void open(String value) { open = value; }
        public void pass(Consumer<Object> action) { action.accept(right()); }
        /** A lambda has no summary. */
        public void leftByDefault(Object value) { ((Runnable) () -> left = value).run(); }
        public Object leftByDefault() { return ((Supplier<Object>) () -> left).get(); }
    }

    public static final class Link {
        private final List<String> parts = new ArrayList<>();
        private String host = "";

        public static Link to(String host) { return new Link().host(host); }
        public Link host(String name) { host = name.trim(); return this; }
        public Link part(String name, Object value) { parts.add(name + "=" + value); return this; }
        public String host() { return host; }

        public String build() {
            StringBuilder text = new StringBuilder(host);
            for (String part : parts) text.append('&').append(part);
            return text.toString();
        }
    }

    public static class Quiet {
        public void hook() {}
    }

    public static class Eager {
        public Eager() { hook(); }
        public void hook() {}
    }

    /** Its methods keep their state in the class. */
    public static class Session {
        public String put(String text) { return Store.swap(text); }
        public String get() { return Store.read("key"); }
    }

    static class Store {
        private static String kept = "";
        static String swap(String text) { String old = kept; kept = text; return old; }
        static String read(String key) { return kept; }
    }

    public static class Names extends ArrayList<String> {
        private String only;
        public void only(String name) { only = name; }
        @Override public String get(int index) { return only; }
    }

    public static class Problem extends RuntimeException {
        private final String detail;
        public Problem(String detail) { this.detail = detail; }
        public String detail() { return detail; }
    }

    public static Object first(Object one, Object other) { return one; }
    public static void fill(List<String> target, String text) { target.add(text); }
    public static void fill(String[] target, String text) { target[target.length - 1] = text; }
    public static void move(Pair from, Pair to) { to.left(from.right); }
    public static void check(Object value, String text) { if (value == null) throw new IllegalStateException(text); }
    public static int number(Object unused, String text) { return Integer.parseInt(text); }
    public static void remember(String text) { remembered = text; }
    public static String recall(Object unused) { return remembered; }
    public static void listen(Runnable listener) { LISTENERS.add(listener); }
    public static void fire(Object unused) { for (Runnable each : LISTENERS) each.run(); }

    public static String doubled(String text, Object unused) {
        char[] letters = new char[text.length()];
        for (int i = 0; i < letters.length; i++) letters[i] = text.charAt(i);
        return new String(letters).repeat(2);
    }

    public static Object beforeLast(Iterator<?> items) {
        Object previous = null, last = null;
        while (items.hasNext()) { previous = last; last = items.next(); }
        return previous;
    }

    public static String failureOf(Runnable action) {
        try { action.run(); return "none"; } catch (RuntimeException failure) { return failure.getMessage(); }
    }

    public static void after(Runnable action, Runnable cleanup) {
        try { action.run(); } finally { cleanup.run(); }
    }

    public static void closeQuietly(Closeable resource) {
        if (resource == null) return;
        try { resource.close(); } catch (IOException ignored) {}
    }

    public static void closeIf(boolean wanted, Closeable resource) throws IOException {
        if (wanted) resource.close();
    }

    public static void closeAfter(Closeable first, Closeable second) {
        try { first.close(); second.close(); } catch (IOException ignored) {}
    }

    public static class Holder implements Closeable {
        private final Closeable inner;
        public Holder(Closeable inner) { this.inner = inner; }
        public void close() throws IOException { inner.close(); }
    }
}
