package effects;

/** The three events, and choices that the analysis cannot foresee. */
public final class Events {
    private Events() {}

    public static void a() {}

    public static void b() {}

    public static void c() {}

    public static boolean maybe() {
        return Math.random() < 0.5;
    }

    public static void mayFail() throws Failure {
        if (maybe()) {
            throw new Failure();
        }
    }
}
