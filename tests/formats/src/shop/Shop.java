package shop;

public class Shop {
    static String name() { return System.getenv("NAME"); }
    static String escape(String text) { return text; }
    static void query(String sql) {}

    public static void doEscaped() { query(escape(name())); }
    public static void doModelled(Cache cache) { query(cache.label(name())); }
    public static void doAdmin() { query(name()); }
    public static void doGenerated() { query(name()); }

    public static void doKnown() {
        query(name());
        Runnable later = () -> query(name());
        later.run();
        new Runnable() { public void run() { query(name()); } }.run();
    }
}
