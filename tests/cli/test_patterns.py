"""Which calls fire which events, read off the exact traces of small methods."""

import pytest

import guideforce
from tests.cli.helpers import write
from tests.support import compile_java

SOURCE = """\
package p.q;
@interface Audited {}
interface Sink<T> { void put(T value); }
class Base {
    Base() {}
    Base(int n) {}
    void save() {}
    void save(int n) {}
    void save(String[] names, int n) {}
    void saveAll() {}
    void outer() { saveAll(); }
    @Audited void marked() {}
    Object copy() { return this; }
    static void reset() {}
    static boolean same(boolean b) { return b; }
    static Object itself(Object o) { return o; }
    static boolean fails() { throw new Error(); }
    static class Inner { void run() {} }
}
class Heir extends Base {}
class Child extends Base {
    Child() { super(1); }
    void save() { super.save(); }
    void marked() {}
    Child copy() { return this; }
}
class Texts implements Sink<String> { public void put(String value) {} }
class Other { void save() {} }
public class Use {
%s
}
"""
BASE = "p.q.Base"
SAVES = "Base b = new Base(); b.save(); b.save(1); b.save(null, 1); b.saveAll();"
TRUTH = {"yes": ("same", "true"), "no": ("same", "false")}
NULLNESS = {"none": ("itself", '"null"'), "some": ("itself", '"nonnull"')}


def on(**patterns):
    return "\n".join(f'{event} = "{pattern}"' for event, pattern in patterns.items())


def returning(events):
    return "\n".join(
        f'{event} = {{ call = "{BASE}#{method}", returns = {result} }}'
        for event, (method, result) in events.items()
    )


CASES = {
    "every_overload": (on(e=f"{BASE}#save"), SAVES, "e e e"),
    "one_overload": (on(e=f"{BASE}#save(int)", f=f"{BASE}#save()"), SAVES, "f e"),
    "array_parameter": (on(e=f"{BASE}#save(java.lang.String[], int)"), SAVES, "e"),
    "list": (f'e = ["{BASE}#saveAll", "{BASE}#save()"]', SAVES, "e e"),
    "list_fires_once": (f'e = ["{BASE}#saveAll", "{BASE}#*All"]', SAVES, "e"),
    "wildcard_name": (on(e=f"{BASE}#save*"), SAVES, "e e e e"),
    "wildcard_is_no_constructor": (on(e=f"{BASE}#*"), "new Base().save();", "e"),
    "wildcard_spans_dots": (on(e="p.*#save()"), "new Base().save(); new Other().save();", "e e"),
    "nested_class": (on(e=f"{BASE}$Inner#run"), "new Base.Inner().run();", "e"),
    "unrelated_class": (on(e=f"{BASE}#save"), "new Other().save();", ""),
    "annotation": (on(e="@p.q.Audited"), "new Base().marked(); new Base().save();", "e"),
    "annotation_inherited": (on(e="@p.q.Audited"), "new Heir().marked();", "e"),
    "annotation_overridden": (on(e="@p.q.Audited"), "Base b = new Child(); b.marked();", "e"),
    "subtype": (on(e=f"{BASE}#save"), "new Heir().save();", "e"),
    "inherited": (on(e="p.q.Heir#save"), "new Heir().save(); new Base().save();", "e"),
    "named_by_supertype": (on(e="p.q.Child#save"), "Base b = new Child(); b.save();", "e"),
    "receiver_of_supertype": (on(e="p.q.Child#save"), "Base b = new Base(); b.save();", ""),
    "super_fires_once": (on(e=f"{BASE}#save"), "new Child().save();", "e"),
    "bridge_fires_once": (on(e="p.q.Sink#put"), 'Sink<String> s = new Texts(); s.put("");', "e"),
    "past_the_bridge": (on(e="p.q.Sink#put(java.lang.Object)"), 'new Texts().put("");', "e"),
    "through_the_bridge": (
        on(e="p.q.Texts#put(java.lang.String)"),
        'Sink<String> s = new Texts(); s.put("");',
        "e",
    ),
    "covariant_result": (on(e=f"{BASE}#copy"), "Base b = new Child(); b.copy();", "e"),
    "constructor": (on(e=f"{BASE}#<init>"), "new Base(); new Base(1); new Other();", "e e"),
    "super_constructor": (on(e=f"{BASE}#<init>(int)"), "new Heir(); new Child();", "e"),
    "static": (on(e=f"{BASE}#reset"), "Base.reset(); Heir.reset();", "e e"),
    "jdk": (on(e="java.lang.CharSequence#length"), '"text".length();', "e"),
    "method_reference": (on(e=f"{BASE}#reset"), "Runnable r = Base::reset; r.run();", "e"),
    "reference_not_called": (on(e=f"{BASE}#reset"), "Runnable r = Base::reset;", ""),
    "body_comes_after": (on(e=f"{BASE}#saveAll", f=f"{BASE}#outer"), "new Base().outer();", "f e"),
    "file_order": (
        on(z=f"{BASE}#saveAll", a=f"{BASE}#save*", m="p.*#saveAll"),
        "new Base().saveAll();",
        "z a m",
    ),
    "returns_boolean": (returning(TRUTH), "Base.same(false); Base.same(true);", "no yes"),
    "returns_reference": (returning(NULLNESS), 'Base.itself(""); Base.itself(null);', "some none"),
    "result_decides_branch": (
        returning(TRUTH) + "\n" + on(e=f"{BASE}#reset"),
        "if (Base.same(true)) Base.reset(); if (Base.same(false)) Base.reset();",
        "yes e no",
    ),
    "returns_comes_last": (
        returning({"yes": TRUTH["yes"]}) + "\n" + on(e=f"{BASE}#same"),
        "Base.same(true);",
        "e yes",
    ),
    "throwing_is_no_return": (
        returning({"yes": ("fails", "true"), "no": ("fails", "false")}),
        "try { Base.fails(); } catch (Error e) { }",
        "",
    ),
}


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    methods = (f"public static void {name}_() {{ {case[1]} }}" for name, case in CASES.items())
    return compile_java(tmp_path_factory.mktemp("patterns"), Use=SOURCE % "\n".join(methods))


def only(events, trace):
    """A guideline that allows this trace and no other."""
    moves = [[f"s{index}", event, f"s{index + 1}"] for index, event in enumerate(trace)]
    rule = f'initial = "s0"\naccepting = ["s{len(trace)}"]\ntransitions = {moves}'
    return f"[events]\n{events}\n[rule.automaton]\n{rule}\n"


@pytest.mark.parametrize("name", CASES)
def test_the_trace_is_exactly(program, tmp_path, name):
    events, _, trace = CASES[name]

    def check(allowed):
        guideline = write(tmp_path / "only.toml", only(events, allowed))
        report = guideforce.check(program, guideline, entries=f"p.q.Use#{name}_")
        assert report.warnings == ()
        return report.verdict, [finding.trace for finding in report.results[0].findings]

    assert check(trace.split()) == ("adheres", [])
    assert check([*trace.split(), "*"]) == ("violates", [trace])
