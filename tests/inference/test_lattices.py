"""The laws of the joins, on which the fixed point's being unique and being reached rest."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideforce.budgets import Budgets
from guideforce.fj.classtable import ClassTable
from guideforce.inference import taint
from guideforce.inference.scalars import NULL_REGION, Constant, Number
from guideforce.inference.taint import Taint
from guideforce.inference.values import Values
from guideforce.names import STRING, MethodRef
from guideforce.pointsto.analysis import PointsTo


def _taint(live, sanitised, certainty, origin):
    return Taint(live, sanitised & ~live, certainty == "certain", certainty == "guessed", origin)


_KINDS = st.integers(0, 3)
_TAINT = st.builds(
    _taint, _KINDS, _KINDS, st.sampled_from(["certain", "derived", "guessed"]), st.integers(0, 2)
).filter(lambda each: each.live or each.sanitised)
TAINTS = st.lists(_TAINT, max_size=3).map(lambda listed: taint.join((), tuple(listed)))

_ANALYSIS = PointsTo(ClassTable([]), Budgets())
VALUES = Values(_ANALYSIS.regions, _ANALYSIS.filters)
_REGIONS = [
    *(VALUES.regions.create("A", MethodRef("A", "m", (), "void"), n, n) for n in range(2)),
    VALUES.regions.fresh("B"),
    VALUES.regions.of_type(STRING),
]


def _values(span, strings):
    ranges = st.builds(
        lambda low, more: Number("int", low, low + more), st.integers(0, span), st.integers(0, 2)
    )
    texts = st.integers(1, strings).map(lambda n: Constant(STRING, str(n)))
    scalars = st.lists(st.just(NULL_REGION) | ranges | texts, max_size=strings)
    objects = st.sets(st.sampled_from(_REGIONS)).map(lambda s: sum(1 << r.index for r in s))
    return st.builds(VALUES.of, scalars, objects, TAINTS)


SMALL, LARGE = _values(span=8, strings=4), _values(span=100, strings=14)
"""The second may have so many ranges or strings that they are widened."""


@pytest.mark.parametrize(
    ("join", "least", "elements"),
    [(taint.join, (), TAINTS), (VALUES.join, VALUES.empty, SMALL)],
    ids=["taints", "values"],
)
@given(data=st.data())
def test_the_laws_of_a_semilattice(join, least, elements, data):
    a, b, c = (data.draw(elements) for _ in range(3))
    assert join(a, least) == join(least, a) == join(a, a) == a
    assert join(a, b) == join(b, a)
    assert join(join(a, b), c) == join(a, join(b, c))


@given(LARGE, LARGE)
def test_a_join_is_above_both_though_it_widens(a, b):
    for joined in (VALUES.join(a, b), VALUES.widen(a, b)):
        assert VALUES.join(joined, a) is VALUES.join(joined, b) is joined
        assert _live(joined.taints) == _live(a.taints) | _live(b.taints)


@given(TAINTS, TAINTS)
def test_a_join_neither_loses_nor_invents_a_traced_kind(a, b):
    joined = taint.join(a, b)
    assert set(joined) <= {*a, *b}
    assert _live(_traced(joined)) == _live(_traced(a + b))


@given(TAINTS, _KINDS)
def test_a_decoder_undoes_a_sanitiser(taints, kinds):
    sanitised = taint.sanitise(taints, kinds)
    assert _live(sanitised) == _live(taints) & ~kinds
    assert not _live(taints) & ~_live(taint.decode(sanitised, kinds))


def test_widening_ends_a_count():
    seen = [VALUES.of([Number("int", 0, 0)])]
    for n in range(1, 100):
        seen.append(VALUES.widen(seen[-1], VALUES.of([Number("int", n, n)])))
    assert len(set(seen)) < 10


def _live(taints):
    return sum(kind for kind in (1, 2) if any(each.live & kind for each in taints))


def _traced(taints):
    return [each for each in taints if not each.is_guessed]
