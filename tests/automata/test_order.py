"""The automata of `order` rules, against the derivatives of their expressions."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideforce.automata.compiling import compile_order
from guideforce.automata.expressions import ExpressionError
from tests.automata.semantics import EVENTS, text_of, words

expressions = st.recursive(
    st.sampled_from(EVENTS),
    lambda inner: (
        st.tuples(st.sampled_from("*+?"), inner) | st.tuples(st.sampled_from(" |"), inner, inner)
    ),
    max_leaves=8,
)


def written(expression):
    match expression:
        case (operator, body):
            return f"({written(body)}){operator}"
        case (operator, left, right):
            return text_of((operator, written(left), written(right)))
    return expression


def is_optional(expression):
    match expression:
        case (operator, body):
            return operator != "+" or is_optional(body)
        case (operator, left, right):
            return (any if operator == "|" else all)(map(is_optional, (left, right)))
    return False


def derivatives(sequence, event):
    """What may be left of a sequence of expressions after the event."""
    if not sequence:
        return set()
    first, rest = sequence[0], sequence[1:]
    match first:
        case ("|", left, right):
            found = derivatives((left,), event) | derivatives((right,), event)
        case (" ", left, right):
            found = derivatives((left, right), event)
        case ("?", body):
            found = derivatives((body,), event)
        case (_, body):
            found = {(*each, ("*", body)) for each in derivatives((body,), event)}
        case _:
            found = {()} if first == event else set()
    skipped = derivatives(rest, event) if is_optional(first) else set()
    return {each + rest for each in found} | skipped


def after(rests, word):
    for event in word:
        rests = frozenset(each for rest in rests for each in derivatives(rest, event))
    return rests


@given(expressions)
def test_a_run_that_ends_matches_and_any_other_stays_a_prefix(expression):
    made = compile_order(written(expression), EVENTS)
    for word in words(4):
        rests = after({(expression,)}, word)
        assert made.accepts(word) == any(all(map(is_optional, rest)) for rest in rests), word
        assert made.accepts_lasso(word, ()) == bool(rests), word
    for prefix, cycle in product(words(2), words(2)[1:]):
        rests, seen = after(frozenset({(expression,)}), prefix), set()
        while rests not in seen:
            seen.add(rests)
            rests = after(rests, cycle)
        assert made.accepts_lasso(prefix, cycle) == bool(rests), (prefix, cycle)


@pytest.mark.parametrize(
    ("text", "states", "only_forbids"),
    [("a b* c", 3, False), ("(a b)*", 2, False), ("(a b?)*", 2, True), ("(a* b*)* | a", 1, True)],
)
def test_common_rules_are_small(text, states, only_forbids):
    made = compile_order(text, EVENTS)
    assert (len(made.names), made.only_forbids) == (states, only_forbids)


def test_a_rule_stays_nondeterministic_where_that_is_smaller():
    assert len(compile_order("(a | b)* a" + " (a | b)" * 20, EVENTS).names) == 22


def test_a_long_expression_is_refused():
    with pytest.raises(ExpressionError, match="more than 200 times"):
        compile_order("a? " * 201, EVENTS)
