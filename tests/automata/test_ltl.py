"""Formulas, and their automata."""

from itertools import product

import pytest
from hypothesis import given, settings

from guideforce.automata.automaton import TooLargeError
from guideforce.automata.compiling import compile_ltl
from guideforce.automata.expressions import ExpressionError
from guideforce.automata.formulas import parse_formula
from guideforce.automata.languages import allows_everything, are_equivalent
from tests.automata.semantics import EVENTS, formulas, holds, text_of, words

LASSOS = list(product(words(2), words(2)[1:])) + [((), cycle) for cycle in words(3)[13:]]


def automaton(text, events=EVENTS):
    return compile_ltl(text, events)


@settings(max_examples=300)
@given(formulas)
def test_the_automaton_agrees_with_the_definitions(formula):
    made = automaton(text_of(formula))
    for word in words(4):
        assert made.accepts(word) == made.accepts_lasso(word, ()) == holds(formula, word), word
    for lasso in LASSOS:
        assert made.accepts_lasso(*lasso) == holds(formula, *lasso), lasso


@given(formulas)
def test_a_formula_allows_everything_if_its_negation_allows_nothing(formula):
    text = text_of(formula)
    assert allows_everything(automaton(text)) == (not automaton(f"!({text})").live)


@pytest.mark.parametrize(
    ("text", "is_allowed"),
    [
        *((text, True) for text in ("G a", "a W b", "a R b", "!a", "true", "G false", "!X a")),
        *((text, False) for text in ("a", "X !a", "F !a", "!a U !b", "F true", "!G a")),
    ],
)
def test_the_empty_trace(text, is_allowed):
    assert automaton(text).accepts([]) == is_allowed


@pytest.mark.parametrize(
    ("text", "states", "only_forbids"),
    [
        ("G !a", 1, True),
        ("!F(a | b)", 1, True),
        ("!a W b", 2, True),
        ("b R !a", 2, True),
        ("G(a -> G !b)", 2, True),
        ("!a & G(X a -> b)", 2, True),
        ("G(a -> F b)", 2, False),
        ("G(a -> X b)", 2, False),
        ("G(a -> X(!a U b))", 2, False),
        ("F a", 2, False),
        ("G F a", 2, False),
        ("F a & F b", 4, False),
    ],
)
def test_common_rules_are_small_and_deterministic(text, states, only_forbids):
    made = automaton(text)
    assert (len(made.names), made.only_forbids) == (states, only_forbids)
    assert all(row.bit_count() <= 1 for rows in made.transitions.values() for row in rows)
    assert made.final == made.silent == made.recurring


def test_states_are_named_after_the_way_to_them():
    assert automaton("G(a -> F b)").names == ("start", "after a")


def test_equivalence_sees_infinite_traces():
    assert automaton("G F a").accepts("ba") and automaton("F G a").accepts("ba")
    assert not are_equivalent(automaton("G F a"), automaton("F G a"))
    assert are_equivalent(automaton("G F a"), automaton("G(F a & F F a)"))


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("a | b & c", "a | (b & c)"),
        ("a -> b -> c", "a -> (b -> c)"),
        ("a <-> b -> c | a", "a <-> (b -> (c | a))"),
        ("!a U b & c", "((!a) U b) & c"),
        ("a U b W c", "a U (b W c)"),
        ("GF a && b || c", "((G (F a)) & b) | c"),
        ("F-x->Up<->log-in", "((F-x) -> (Up)) <-> (log-in)"),
    ],
)
def test_precedence(text, meaning):
    events = [*EVENTS, "F-x", "Up", "log-in"]
    assert parse_formula(text, events) == parse_formula(meaning, events)


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("G(open -> F clsoe)", 13, "unknown event 'clsoe'; did you mean 'close'?"),
        ("G(open -> Fclose)", 11, "did you mean 'F close'?"),
        ("G(open => F close)", 8, "write '->' for '=>'"),
        ("always open", 1, "write 'G' for 'always'"),
        ("open and close", 6, "write '&' for 'and'"),
        ("G(open -> F close", 2, "this bracket is never closed"),
        ("open close", 6, "unexpected 'close'"),
        ("open U", 7, "an event is missing at the end"),
        ("", 1, "an event is missing at the end"),
        ("G !X", 4, "the event 'X' reads as an operator; rename it"),
        ("!" * 5000 + "open", 51, "nested more than 50 deep"),
        ("F" * 5000 + " open", 1, "nested more than 50 deep"),
        ("(" * 5000 + "open" + ")" * 5000, 51, "nested too deeply"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake(text, column, message):
    with pytest.raises(ExpressionError) as raised:
        automaton(text, ["open", "close", "X"])
    assert raised.value.column == column
    assert message in raised.value.message


def test_ten_operators_are_within_the_limits():
    assert len(automaton("G(a <-> XXXXXXXX b)").names) == 511


@pytest.mark.parametrize(
    "text", [f"G(e0 -> {'X' * 30} e1)", " & ".join(f"F e{n}" for n in range(20))]
)
def test_an_explosion_is_refused(text):
    with pytest.raises(TooLargeError):
        automaton(text, [f"e{n}" for n in range(20)])
