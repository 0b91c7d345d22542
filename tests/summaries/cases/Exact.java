import java.util.*;
import kit.Kit;
import kit.Kit.*;

/** Every library call here has a summary. */
public class Exact {
    public static void taintedConstructor() { Probe.sink(new Pair(Probe.source(), "b").left()); }
    public static void cleanOtherField() { Probe.sink(new Pair(Probe.source(), "b").right()); }
    public static void cleanOverwritten() { Probe.sink(new Pair(Probe.source(), "b").left("a").left()); }
    public static void taintedCopy() { Probe.sink(new Pair("a", Probe.source()).copy().right()); }
    public static void cleanCopy() { Probe.sink(new Pair("a", Probe.source()).copy().left()); }
    public static void taintedSwap() { Pair p = new Pair(Probe.source(), "b"); p.swap(); Probe.sink(p.right()); }
    public static void cleanSwap() { Pair p = new Pair(Probe.source(), "b"); p.swap(); Probe.sink(p.left()); }
    public static void taintedThroughResult() { Pair p = new Pair(); p.left("a").right(Probe.source()); Probe.sink(p.right()); }
    public static void taintedOperand() { Probe.sink(Kit.first(Probe.source(), "b")); }
    public static void cleanOperand() { Probe.sink(Kit.first("a", Probe.source())); }
    public static void taintedBuilder() { Probe.sink(Link.to("a").part("b", Probe.source()).build()); }
    public static void cleanBuilderHost() { Probe.sink(Link.to("a").part("b", Probe.source()).host()); }
    public static void cleanOtherBuilder() { Link.to(Probe.source()).build(); Probe.sink(Link.to("a").part("b", "c").build()); }
    public static void taintedList() { List<String> l = new ArrayList<>(); Kit.fill(l, Probe.source()); Probe.sink(l.get(0)); }
    public static void taintedArray() { String[] a = {"a", "b"}; Kit.fill(a, Probe.source()); Probe.sink(a[1]); }
    public static void taintedMove() { Pair p = new Pair(); Kit.move(new Pair("a", Probe.source()), p); Probe.sink(p.left()); }
    public static void taintedLetters() { Probe.sink(Kit.doubled(Probe.source(), "a")); }
    public static void cleanLetters() { Probe.sink(Kit.doubled("a", Probe.source())); }
    public static void taintedEarlierRound() { Probe.sink(Kit.beforeLast(List.of(Probe.source(), "b").iterator())); }
    public static void taintedCallback() { new Pair("a", Probe.source()).pass(Probe::sink); }
    public static void cleanCallback() { new Pair(Probe.source(), "b").pass(Probe::sink); }
    public static void taintedEvent() { Probe.sink(new EventObject(Probe.source()).getSource()); }

    public static void taintedCharacters() {
        Pair pair = new Pair();
        StringBuilder text = new StringBuilder();
        for (char each : Probe.source().toCharArray()) { pair.letter(each); text.append(pair.letter()); }
        Probe.sink(text.toString());
    }

    public static void taintedMessage() {
        try { Kit.check(null, Probe.source()); } catch (IllegalStateException e) { Probe.sink(e.getMessage()); }
    }

    public static void skipsHandler() {
        try { Kit.check("a", Probe.source()); } catch (IllegalStateException e) { Probe.sink(Probe.source()); }
    }

    public static void taintedFailedParse() {
        try { Kit.number("a", Probe.source()); } catch (NumberFormatException e) { Probe.sink(e.getMessage()); }
    }

    public static void taintedCaughtInLibrary() {
        Probe.sink(Kit.failureOf(() -> { throw new IllegalStateException(Probe.source()); }));
    }

    public static void callsFinally() {
        Kit.after(() -> { throw new IllegalStateException(); }, () -> Probe.sink(Probe.source()));
    }

    public static void taintedRethrown() {
        try {
            Kit.after(() -> { throw new IllegalStateException(Probe.source()); }, () -> {});
        } catch (IllegalStateException e) { Probe.sink(e.getMessage()); }
    }

    public static void callsToString() {
        Link.to("a").part("b", new Object() { public String toString() { return Probe.sink(Probe.source()); } });
    }

    public static void skipsOverride() {
        new Quiet() { public void hook() { Probe.sink(Probe.source()); } };
    }

    public static void callsOverride() {
        new Eager() { public void hook() { Probe.sink(Probe.source()); } };
    }

    public static void taintedOverriddenGetter() {
        Probe.sink(new Pair("a", "b") { public Object left() { return Probe.source(); } }.copy().left());
    }

    public static void taintedThroughSuper() {
        Probe.sink(new Pair("a", Probe.source()) { public Object left() { return super.right(); } }.left());
    }
}
