"""The rules of the paper's appendices A (finite runs) and B (endless runs), one at a time."""

from random import Random

import pytest

from guideforce.fj.interpreter import Object, run
from guideforce.fj.parser import parse_program
from guideforce.names import NULL

CLASSES = """
class java.lang.NullPointerException extends Fault {}
class java.lang.ClassCastException extends Fault {}
class E {}
class F extends E {}
class A {
  method ^A#who(this) { emit a; this }
  method ^A#second(this, x, y) { y }
  method ^A#walk(this) { emit a; if this^A#next != null { this^A#next^A#walk() } }
  method ^A#fail(this) { emit a; throw new:F }
  method ^A#sink(this) { this^A#sink(); emit b }
}
class B extends A {
  method ^B#who(this) { emit b; this^^A#who() }
  method ^B#<clinit>() { emit c; initialise B }
}
class C extends B {}
"""


def execute(body, functions="", seed=0, fuel=300):
    program = parse_program(f"{CLASSES} class Main {{ method ^Main#m() {{ {body} }} {functions} }}")
    return run(program, program.classes["Main"].methods[0], Random(seed), fuel)


def summary(result):
    value = result.value
    shown = value.type if isinstance(value, Object) else "null" if value == NULL else value.value
    return " ".join([*result.trace, result.outcome, str(shown).removeprefix("java.lang.")])


RULES = {
    "null": ("null", "returns null"),
    "variable": ("let x = new:A; x", "returns A"),
    "let joins traces": ("let x = { emit a; emit b }; emit c", "a b c returns null"),
    "new has null fields": ("(new:A)^A#next", "returns null"),
    "new is fresh": ("if new:A #1 == new:A #1 { emit a } else { emit b }", "b returns null"),
    "if compares references": ("let x = new:A; let y = x; if x == y { emit a }", "a returns null"),
    "set gives its value": ("(new:A)^A#next := new:B", "returns B"),
    "aliases share": ("let x = new:A; let y = x; y^A#next := new:B; x^A#next", "returns B"),
    "others do not": ("let x = new:A; (new:A)^A#next := x; x^A#next", "returns null"),
    "cast up": ("cast:A(new:C)", "returns C"),
    "cast of null": ("cast:B(null)", "returns null"),
    "failed cast": ("emit a; cast:B(new:A); emit b", "a throws ClassCastException"),
    "call binds arguments": ("(new:A)^A#second(new:B, new:C)", "returns C"),
    "call picks the override": ("(new:C)^A#who()", "b a returns C"),
    "call on null": ("emit b; (null)^A#who()", "b throws NullPointerException"),
    "get on null": ("(null)^A#next", "throws NullPointerException"),
    "a list ends": ("let x = new:A; x^A#next := new:A; x^A#walk()", "a a returns null"),
    "throw skips the rest": ("(new:A)^A#fail(); emit b", "a throws F"),
    "throw of null": ("throw null", "throws NullPointerException"),
    "try without a throw": ("try { emit a } catch (E e) { emit b }; emit c", "a c returns null"),
    "catch a subclass": ("try { (new:A)^A#fail() } catch (E e) { emit b; e }", "a b returns F"),
    "catch misses": ("try { throw new:E } catch (F e) { emit b }", "throws E"),
    "first handler": ("try { throw new:F } catch (E e) { 1 } catch (F e) { 2 }", "returns 1"),
    "handler throws": (
        "try { throw new:E } catch (E e) { throw new:F } catch (F e) {}",
        "throws F",
    ),
    "catch a fault": ("try { (null)^A#next } catch (Fault e) { emit a }", "a returns null"),
    "handler ends the let": ("(new:A)^A#fail() catch (E e) { 1 }; emit b", "a returns 1"),
    "halt is not caught": ("try { emit a; halt } catch (E e) { emit b }; emit c", "a halts null"),
    "static field": ("^A#one := new:B; ^A#one", "returns B"),
    "keys": ("let x = new:A; x.m[1] := new:B; x.m[2] := new:C; x.m[1]", "returns B"),
    "initialise once": ("initialise B; emit a; initialise B", "c a returns null"),
    "overflow": ("add:int(2147483647, 1)", "returns -2147483648"),
    "division rounds to zero": ("div:int(-7, 2)", "returns -3"),
    "division by zero": ("rem:int(1, 0)", "throws ArithmeticException"),
}


@pytest.mark.parametrize(("body", "expected"), RULES.values(), ids=RULES)
def test_a_finite_run(body, expected):
    assert summary(execute(body)) == expected


def test_a_counted_loop():
    loop = "fn L0(i) loop { if i < 3 { emit a; jump L0(add:int(i, 1)) } else { i } }"
    assert summary(execute("jump L0(0)", loop)) == "a a a returns 3"


def test_a_cyclic_list_gives_ever_longer_prefixes():
    runs = [execute("emit b; let x = new:A; x^A#next := x; x^A#walk()", fuel=n) for n in (50, 500)]
    assert [each.outcome for each in runs] == ["cut", "cut"]
    assert 1 < len(runs[0].trace) < len(runs[1].trace)
    assert all(each.trace == ("b", *"a" * (len(each.trace) - 1)) for each in runs)


def test_a_silent_endless_run_keeps_its_trace_and_has_no_stack_limit():
    assert summary(execute("emit a; (new:A)^A#sink()", fuel=20_000)) == "a cut null"


def test_every_choice_is_made():
    body = "choose { emit a } or { repeat { emit b } }"
    traces = {"".join(execute(body, seed=seed).trace) for seed in range(60)}
    assert {"a", "", "b", "bb"} <= traces <= {"a", *("b" * n for n in range(60))}


def test_only_unchecked_exceptions_count_as_raised():
    bodies = ["throw new:E", "raise new:E", "try { (null)^A#next } catch (Fault e) {}"]
    assert [execute(body).raised for body in bodies] == [False, True, True]
