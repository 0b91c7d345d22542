"""Whole languages against Spot's. The tests exist only where the `oracle` extra is installed."""

from importlib.util import find_spec

import pytest
from hypothesis import given, settings

from guideforce.automata.compiling import compile_ltl
from guideforce.bits import members
from tests.automata.semantics import EVENTS, formulas, text_of

__test__ = find_spec("spot") is not None
pytestmark = pytest.mark.filterwarnings("ignore:builtin type [Ss]wig:DeprecationWarning")

LETTERS = {e: " & ".join(other if other == e else f"!{other}" for other in EVENTS) for e in EVENTS}
ONE_EVENT = " | ".join(f"({letter})" for letter in LETTERS.values())


def for_spot(made, *, finite):
    """Spot reads a finite trace as one where `alive` holds for so long, and then never again."""
    import spot

    def label(event):
        literals = [f"{'!' * (other != event)}{index}" for index, other in enumerate(EVENTS)]
        return "&".join([*literals, "3" if event else "!3"])

    end = len(made.names)
    lines = ['HOA: v1 AP: 4 "a" "b" "c" "alive" Acceptance: 1 Inf(0)']
    lines += [*(f"Start: {state}" for state in members(made.initial)), "--BODY--"]
    for state in range(end):
        lines.append(f"State: {state}" + " {0}" * (not finite and made.recurring >> state & 1))
        for event, rows in made.transitions.items():
            lines += [f"[{label(event)}] {target}" for target in members(rows[state])]
        lines += [f"[{label(None)}] {end}"] * (finite and made.final >> state & 1)
    lines += [f"State: {end} {{0}}", f"[{label(None)}] {end}", "--END--", ""]
    return spot.automaton("\n".join(lines))


@settings(max_examples=200)
@given(formulas)
def test_infinite_traces(formula):
    import spot

    text = text_of(formula)
    wanted = spot.formula(f"({text}) & G(alive & ({ONE_EVENT}))")
    assert spot.are_equivalent(for_spot(compile_ltl(text, EVENTS), finite=False), wanted)


@settings(max_examples=200)
@given(formulas)
def test_finite_traces_that_are_not_empty(formula):
    import spot

    text = text_of(formula)
    mine = spot.product(for_spot(compile_ltl(text, EVENTS), finite=True), spot.translate("alive"))
    steps = f"G((alive & ({ONE_EVENT})) | !(alive | a | b | c))"
    wanted = spot.formula(f"({relativised(formula)}) & alive & (alive U G !alive) & {steps}")
    assert spot.are_equivalent(mine, wanted)


def relativised(formula):
    """The LTL formula that says of the living part of a trace what this one says in LTLf."""
    if isinstance(formula, str):
        return formula
    operator, *operands = formula
    left, right = (f"({relativised(each)})" for each in (operands[0], operands[-1]))
    return {
        "!": f"!{left}",
        "X": f"X(alive & {left})",
        "F": f"F(alive & {left})",
        "G": f"G(alive -> {left})",
        "U": f"{left} U (alive & {right})",
        "W": f"(alive -> {left}) W (alive & {right})",
        "R": f"{left} R (alive -> {right})",
    }.get(operator, f"{left} {operator} {right}")
