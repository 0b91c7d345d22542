import kit.Kit;
import kit.Kit.*;

/** Summaries, models, the default and the application's own accesses meet on one object. */
public class Mixed {
    public static void taintedDefaultThenSummary() { Pair p = new Pair(); p.leftByDefault(Probe.source()); Probe.sink(p.left()); }
    public static void taintedSummaryThenDefault() { Probe.sink(new Pair().left(Probe.source()).leftByDefault()); }
    public static void taintedFieldThenSummary() { Pair p = new Pair(); p.open = Probe.source(); Probe.sink(p.open()); }
    public static void taintedSummaryThenField() { Pair p = new Pair(); p.open(Probe.source()); Probe.sink(p.open); }
    public static void taintedStatic() { Kit.remember(Probe.source()); Probe.sink(Kit.recall("a")); }
    public static void taintedStaticOfHelper() { Session s = new Session(); s.put(Probe.source()); Probe.sink(s.get()); }
    public static void taintedModelledSuperclass() { Names n = new Names(); n.only(Probe.source()); Probe.sink(n.get(0)); }
    public static void taintedModelledConstructor() { Probe.sink(new Problem(Probe.source()).detail()); }
    public static void callsListener() { Kit.listen(() -> Probe.sink(Probe.source())); Kit.fire("a"); }

    public static void taintedAliasOfField() {
        StringBuilder text = new StringBuilder();
        Pair pair = new Pair(text, "b");
        ((StringBuilder) pair.leftByDefault()).append(Probe.source());
        Probe.sink(text.toString());
    }
}
