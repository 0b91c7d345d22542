"""The laws of the Büchi abstraction, and its agreement with the automaton that it comes from."""

from functools import reduce
from itertools import product
from random import Random

from hypothesis import given
from hypothesis import strategies as st

from guideforce.automata.automaton import Automaton
from guideforce.bits import bit_set
from guideforce.buchi.algebra import ONE, SILENCE
from guideforce.buchi.profiles import ProfileAlgebra
from guideforce.buchi.words import Lasso, Words, shortest_lasso
from tests.buchi.automata import class_of, random_automaton

EVENTS = "ab"
words = st.text(EVENTS, max_size=5)
languages = st.lists(words, max_size=3)
seeds = st.integers(0, 10**6)
algebras = seeds.map(lambda seed: ProfileAlgebra(random_automaton(Random(seed), EVENTS)))
automata = seeds.map(lambda seed: random_automaton(Random(seed), EVENTS, most_states=5))

INFINITELY_MANY_B = Automaton(("a", "b"), 1, {"a": (1, 1), "b": (2, 2)}, 2, 2, 2)
FINITELY_MANY_B = Automaton(("any", "rest"), 1, {"a": (3, 2), "b": (1, 0)}, 3, 2, 3)


def effect(algebra, language):
    return bit_set(class_of(algebra, word) for word in language)


def accepts_by_unrolling(automaton, prefix, cycle):
    """Looks for a state that rounds of the cycle reach, and return to through a recurring one."""
    size = len(automaton.names)

    def round_(places):
        for event in cycle:
            places = {
                (target, seen or bool(automaton.recurring >> target & 1))
                for state, seen in places
                for target in range(size)
                if automaton.transitions[event][state] >> target & 1
            }
        return places

    def returns(state):
        places = {(state, False)}
        return any((state, True) in (places := round_(places)) for _ in range(2 * size))

    reached = (automaton.read(prefix + cycle * rounds) for rounds in range(size + 1))
    return any(returns(s) for states in reached for s in range(size) if states >> s & 1)


@given(algebras, languages, languages)
def test_concatenation_abstracts_that_of_languages(algebra, a, b):
    joined = [x + y for x in a for y in b]
    assert algebra.times(effect(algebra, a), effect(algebra, b)) == effect(algebra, joined)


@given(algebras, languages, languages, languages)
def test_finite_effects_form_a_semiring(algebra, a, b, c):
    a, b, c = (effect(algebra, each) for each in (a, b, c))
    times = algebra.times
    assert times(times(a, b), c) == times(a, times(b, c))
    assert times(a, b | c) == times(a, b) | times(a, c)
    assert times(a | b, c) == times(a, c) | times(b, c)
    assert times(ONE, a) == a == times(a, ONE)
    assert times(0, a) == 0 == times(a, 0)


@given(algebras, languages, languages)
def test_star_is_the_union_of_all_powers(algebra, a, b):
    a, b = effect(algebra, a), effect(algebra, b)
    star, times = algebra.star, algebra.times
    powers = [ONE]
    while (power := times(powers[-1], a)) not in powers:
        powers.append(power)
    assert star(a) == reduce(int.__or__, powers)
    assert star(a) == ONE | times(a, star(a)) == star(star(a))
    assert star(a | b) == times(star(a), star(times(b, star(a))))


@given(algebras, languages, languages, languages, languages)
def test_finite_effects_act_on_endless_ones(algebra, a, b, c, d):
    a, b = effect(algebra, a), effect(algebra, b)
    x, y = algebra.omega(effect(algebra, c)), algebra.omega(effect(algebra, d))
    before = algebra.before
    assert before(algebra.times(a, b), x) == before(a, before(b, x))
    assert before(a | b, x) == before(a, x) | before(b, x)
    assert before(a, x | y) == before(a, x) | before(a, y)
    assert (before(ONE, x), before(0, x), before(a, 0)) == (x, 0, 0)


@given(algebras, languages, languages, st.integers(2, 4))
def test_omega_obeys_the_laws_of_a_wilke_algebra(algebra, a, b, n):
    a, b = effect(algebra, a), effect(algebra, b)
    omega, times, traces = algebra.omega, algebra.times, Words(algebra).endless
    assert traces(omega(a)) == traces(algebra.before(a, omega(a)))
    assert traces(algebra.before(a, omega(times(b, a)))) == traces(omega(times(a, b)))
    assert traces(omega(reduce(times, [a] * n))) == traces(omega(a))
    assert traces(omega(times(a, algebra.star(a)))) == traces(omega(a))
    assert set(traces(omega(a))) <= set(traces(omega(a | b)))


@given(algebras, words)
def test_a_silent_loop_leaves_the_trace_so_far(algebra, word):
    automaton = algebra.automaton
    assert (algebra.omega(ONE), algebra.omega(0)) == (SILENCE, 0)
    assert Words(algebra).endless(SILENCE) == [Lasso((), ())]
    silent = algebra.before(effect(algebra, [word]), SILENCE)
    is_allowed = bool(automaton.read(word) & automaton.silent)
    assert algebra.accepts_endless(silent, automaton.initial) == is_allowed


@given(automata, languages)
def test_an_effect_is_accepted_exactly_if_all_its_words_are(automaton, language):
    algebra = ProfileAlgebra(automaton)
    abstract = effect(algebra, language)
    assert algebra.accepts(abstract, automaton.initial) == all(map(automaton.accepts, language))
    are_alive = all(automaton.read(word) & automaton.live for word in language)
    assert algebra.survives(abstract, automaton.initial) == are_alive


@given(automata, words, words.filter(bool))
def test_a_lasso_is_accepted_exactly_if_the_automaton_accepts_it(automaton, prefix, cycle):
    algebra = ProfileAlgebra(automaton)
    expected = accepts_by_unrolling(automaton, prefix, cycle)
    by_omega = algebra.before(effect(algebra, [prefix]), algebra.omega(effect(algebra, [cycle])))
    by_lasso = algebra.lasso(class_of(algebra, prefix), class_of(algebra, cycle))
    assert algebra.accepts_endless(by_omega, automaton.initial) == expected
    assert algebra.accepts_endless(by_lasso, automaton.initial) == expected
    assert automaton.accepts_lasso(prefix, cycle) == expected
    assert automaton.accepts_lasso(*shortest_lasso(prefix, cycle)) == expected


@given(algebras, languages)
def test_omega_holds_every_lasso_of_its_words(algebra, language):
    traces = Words(algebra).endless
    whole = traces(algebra.omega(effect(algebra, language)))
    for prefix, first, second in product(["", *language], language, language):
        lasso = algebra.lasso(class_of(algebra, prefix), class_of(algebra, first + second))
        assert set(traces(lasso)) <= set(whole)


@given(algebras, languages)
def test_the_words_that_name_an_effect_share_its_verdict(algebra, language):
    automaton, names = algebra.automaton, Words(algebra)
    finite = effect(algebra, language)
    endless = algebra.omega(finite)
    assert effect(algebra, names.finite(finite)) == finite
    verdicts = [automaton.accepts_lasso(*lasso) for lasso in names.endless(endless)]
    assert algebra.accepts_endless(endless, automaton.initial) == all(verdicts)


def test_a_property_that_no_deterministic_automaton_has():
    algebra = ProfileAlgebra(FINITELY_MANY_B)
    a, b = algebra.letter("a"), algebra.letter("b")
    assert algebra.accepts_endless(algebra.before(algebra.star(a | b), algebra.omega(a)), 1)
    assert not algebra.accepts_endless(algebra.omega(algebra.times(algebra.star(a), b)), 1)


def test_omega_is_not_the_greatest_fixed_point():
    """b·a^ω and b·b·a^ω are in one class, so that class solves the abstract X = b·X too."""
    algebra = ProfileAlgebra(INFINITELY_MANY_B)
    a, b = algebra.letter("a"), algebra.letter("b")
    greatest = algebra.omega(ONE | a | b)
    while (smaller := algebra.before(b, greatest)) != greatest:
        greatest = smaller
    assert algebra.omega(b) | greatest == greatest != algebra.omega(b)
    assert algebra.accepts_endless(algebra.omega(b), 1)
    assert not algebra.accepts_endless(greatest, 1)


def test_an_event_of_another_alphabet_is_silent():
    assert ProfileAlgebra(INFINITELY_MANY_B).letter("z") == ONE
