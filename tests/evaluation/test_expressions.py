"""Expressions over events, and their automata."""

import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from guideforce.automata.expressions import NOTHING, ExpressionError, parse_expression
from guideforce.automata.glushkov import automaton_of
from guideforce.evaluation.exactness import Yardstick

EVENTS = ("a", "b")
WORDS = ["".join(word) for length in range(6) for word in product(EVENTS, repeat=length)]


def texts(*operators):
    return st.recursive(
        st.sampled_from([*EVENTS, "()"]),
        lambda inner: (
            st.builds("({} {})".format, inner, inner)
            | st.builds("({} | {})".format, inner, inner)
            | st.builds("({}){}".format, inner, st.sampled_from(operators))
        ),
        max_leaves=6,
    )


def automaton(text, events=EVENTS):
    return automaton_of(parse_expression(text, events, endless=True), events)


@given(texts("*", "+", "?"))
def test_the_automaton_agrees_with_python_on_words(text):
    made, pattern = automaton(text), re.compile(text.replace(" ", ""))
    assert [w for w in WORDS if made.accepts(w)] == [w for w in WORDS if pattern.fullmatch(w)]
    assert not made.recurring | made.silent


@settings(max_examples=60)
@given(texts("*", "+", "?", "^w"))
def test_the_automaton_agrees_with_the_algebra_on_lassos(text):
    expression = parse_expression(text, EVENTS, endless=True)
    made, yardstick = automaton(text), Yardstick([expression], EVENTS)
    whole = yardstick.abstract(expression)
    for prefix, cycle in product(WORDS[:7], repeat=2):
        lasso = parse_expression(f"{' '.join(prefix)} ({' '.join(cycle)})^w", EVENTS, endless=True)
        is_inside = yardstick.outside(yardstick.abstract(lasso), whole) is None
        assert made.accepts_lasso(prefix, cycle) == is_inside, (prefix, cycle)


def test_repetition_binds_tightest_and_choice_loosest():
    made = automaton("a b* | b")
    assert [word for word in WORDS[:15] if made.accepts(word)] == ["a", "b", "ab", "abb"]


def test_states_that_behave_alike_are_merged():
    events = ["open", "read", "write-all", "close"]
    made = automaton("open (read | write-all)* close", events)
    assert len(made.names) == 3
    assert made.accepts(["open", "write-all", "read", "close"])


def test_nothing_has_no_word():
    assert not automaton_of(NOTHING, EVENTS).live


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("", 1, "an event is missing"),
        ("a |", 4, "an event is missing"),
        ("a (b", 3, "never closed"),
        ("a b)", 4, "never opened"),
        ("a | | b", 5, "unexpected '|'"),
        ("* a", 1, "unexpected '*'"),
        ("a**", 3, "unexpected '*'"),
        ("a, b", 2, "unexpected ','"),
        ("a- b", 2, "unexpected '-'"),
        ("a bb", 3, "unknown event 'bb'; did you mean 'b'?"),
        ("a b^w", 4, "'^w' is not allowed here"),
        pytest.param("(" * 900 + "a" + ")" * 900, 51, "nested too deeply", id="deep"),
    ],
)
def test_an_error_has_its_column(text, column, message):
    with pytest.raises(ExpressionError, match=re.escape(message)) as caught:
        parse_expression(text, EVENTS)
    assert caught.value.column == column
