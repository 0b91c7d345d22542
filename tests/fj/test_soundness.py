"""Whatever a random program does in the interpreter, the inference has foreseen.

Each program is typed under half of the soak's BUDGETS, with or without a slice. Its runs must lie
in the inferred effects, and one that breaks a random automaton must get a counterexample. The usual
run takes the seeds 0:50; GUIDEFORCE_TEST_SEEDS=1000:5000 takes others.
"""

import os
from dataclasses import dataclass
from functools import cache, lru_cache
from random import Random

import pytest

from guideforce.bits import members
from guideforce.buchi.profiles import ProfileAlgebra
from guideforce.fj.interpreter import Object, run
from guideforce.graphs import reachable
from guideforce.inference.engine import Inference
from guideforce.inference.scalars import Null, Number
from guideforce.inference.signatures import Signature
from guideforce.inference.slicing import Interests, Slice
from guideforce.inference.solving.effects import FiniteEffects
from guideforce.inference.solving.infinitary import InfinitaryEffects
from guideforce.names import NULL
from guideforce.pointsto.analysis import PointsTo
from guideforce.pointsto.regions import CreatedAt, Unknown
from guideforce.taint.tabulation import TaintFlow
from guideforce.witness.judge import Judge
from guideforce.witness.places import Place
from guideforce.witness.steps import Speller
from tests.buchi.automata import all_but, class_of, random_automaton
from tests.fj.programs import EVENTS, MAIN, random_program
from tests.soak.batches import BUDGETS

SEEDS = range(*map(int, os.environ.get("GUIDEFORCE_TEST_SEEDS", "0:50").split(":")))


@lru_cache(maxsize=1)
def executed(seed):
    program = random_program(seed)
    main, random = program.select("Main", MAIN), Random(seed)
    return (
        program,
        main,
        [run(program, main, random, fuel) for fuel in [15, 60, 250, 1500] + [500] * 16],
    )


@dataclass(repr=False)
class Case:
    seed: int
    inference: Inference
    root: Signature
    runs: list


@pytest.fixture(
    scope="module", params=[(s, b) for s in SEEDS for b in [*BUDGETS][s % 2 :: 2]], ids=str
)
def case(request):
    seed, name = request.param
    program, main, runs = executed(seed)
    analysis = PointsTo(program, BUDGETS[name])
    start = analysis.start(main)
    analysis.solve()
    flow = TaintFlow(analysis)
    flow.solve()
    interests = Interests(frozenset(EVENTS), judges_silence=True, wants_everything=seed % 3 == 0)
    slice_ = Slice(flow, [start], interests, BUDGETS[name])
    inference = Inference(flow, slice_, interests, BUDGETS[name])
    inference.assume(start, (), new_jvm=seed % 4 < 2)
    root = inference.summary(start)
    inference.run()
    assert not inference.stale.intersection(reachable([root], Signature.callees))
    return Case(seed, inference, root, runs)


class Factors:
    """An algebra that tells the factors of one word apart; all other words share one class."""

    def __init__(self, word):
        ends = range(len(word) + 1)
        self._factors = list(dict.fromkeys(word[i:j] for i in ends for j in ends))
        self._bits = {factor: 1 << index for index, factor in enumerate(self._factors)}
        self._other = 1 << len(self._factors)
        self._factors.append(("other",))
        self.whole = self._bits[word]
        self.times = cache(self._times)

    def letter(self, event):
        return self._bits.get((event,), self._other)

    def omega(self, effect):
        return 0

    def before(self, prefix, rest):
        return 0

    def _times(self, first, second):
        left, right = ([self._factors[n] for n in members(each)] for each in (first, second))
        return sum({self._bits.get(x + y, self._other) for x in left for y in right})


def lies_in(program, value, region):
    match region:
        case Null():
            return value == NULL
        case Number():
            return value.type == region.type and region.low <= value.value <= region.high
        case CreatedAt():
            return isinstance(value, Object) and (value.type, value.label) == (
                region.type,
                region.label,
            )
        case Unknown():
            return isinstance(value, Object) and program.is_subtype(value.type, region.type)
    return False


def foreseen(case, finite, ended):
    """The part of T or H whose regions hold the run's result, or the traces that halt."""
    if ended.outcome == "halts":
        return InfinitaryEffects(finite).of(case.root).halts
    effect = 0
    for index, traces in finite.of(case.root).exits.items():
        exit_ = case.root.exits[index]
        value = exit_.state.slots[0]  # A root's result has escaped.
        regions = [*value.scalars, *case.inference.values.members(value)]
        if exit_.throws == (ended.outcome == "throws") and any(
            lies_in(case.inference.program, ended.value, region) for region in regions
        ):
            effect |= traces
    return effect


def check_effects(case, automaton, runs):
    algebra = ProfileAlgebra(automaton)
    letters = sum({algebra.letter(event) for event in EVENTS})
    for excused in (True, False):
        finite = FiniteEffects(algebra, excused=excused)
        departures = InfinitaryEffects(finite).of(case.root)
        starts = departures.halts
        for effect in finite.of(case.root).exits.values():
            starts |= effect
        for pair in algebra.pairs(departures.endless):
            starts |= 1 << pair.prefix
        for each in (each for each in runs if excused or not each.raised):
            word = 1 << class_of(algebra, each.trace)
            if each.outcome != "cut":
                assert word & foreseen(case, finite, each), each
                continue
            assert word & finite.of(case.root).prefixes, each
            if excused:
                assert algebra.times(word, algebra.star(letters)) & starts, each


def random_rule(random):
    """A guideline whose rule allows no trace at all is refused when it is read."""
    while not (automaton := random_automaton(random, EVENTS)).initial & automaton.live:
        pass
    return automaton


def breaks(automaton, each, *, excuses):
    if not automaton.read(each.trace) & automaton.live:
        return True
    is_judged = each.outcome != "cut" and not (excuses and each.raised)
    return is_judged and not automaton.accepts(each.trace)


def spelled(violation):
    speller = Speller(Place(None, 0), EVENTS)
    routes = speller.spell(violation.prefix), speller.spell(violation.cycle)
    return [tuple(step.event for step in route if step.event) for route in routes]


def check_counterexamples(case, automaton, *, excuses):
    violations = Judge(automaton, excuses=excuses).violations([case.root])[case.root]
    assert violations or not any(breaks(automaton, r, excuses=excuses) for r in case.runs)
    for violation in violations:
        prefix, cycle = spelled(violation)
        match violation.kind:
            case "forbidden":
                assert not automaton.read(prefix) & automaton.live
            case "unfinished":
                assert not automaton.accepts(prefix)
            case kind:
                assert bool(cycle) == (kind == "infinite")
                assert not automaton.accepts_lasso(prefix, cycle)
    return violations


def test_every_run_lies_in_the_inferred_effect(case):
    random = Random(case.seed)
    for _ in range(2):
        check_effects(case, random_automaton(random, EVENTS, most_states=2), case.runs)
    check_effects(case, random_automaton(random, EVENTS), case.runs)


def test_the_trace_of_every_run_that_ends_is_in_the_exact_effect(case):
    for each in {(r.trace, r.outcome): r for r in case.runs}.values():
        if each.outcome != "cut" and len(each.trace) <= 30:
            algebra = Factors(each.trace)
            assert algebra.whole & foreseen(case, FiniteEffects(algebra, excused=True), each), each


def test_a_run_that_breaks_the_automaton_gets_a_counterexample(case):
    random = Random(case.seed)
    for excuses in (True, False):
        check_counterexamples(case, random_rule(random), excuses=excuses)
    ended = {each.trace for each in case.runs if each.outcome != "cut" and len(each.trace) <= 8}
    for trace in sorted(ended, key=lambda trace: (len(trace), trace))[-2:]:
        violations = check_counterexamples(case, all_but(trace, EVENTS), excuses=False)
        assert {spelled(each)[0] for each in violations} == {trace}


def test_the_programs_end_in_every_way():
    runs = [each for seed in range(120) for each in executed(seed)[2]]
    assert {each.outcome for each in runs} == {"returns", "throws", "halts", "cut"}
    assert len({each.trace for each in runs}) > 300
