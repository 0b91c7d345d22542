"""Removes states and transitions that make no difference to what an automaton allows."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial, reduce
from operator import and_

from guideforce.automata.automaton import Automaton, image
from guideforce.bits import bit_set, members
from guideforce.graphs import reachable

_MOST_SIMULATED = 250


def reduced(automaton: Automaton) -> Automaton:
    """Shrinks it by bisimulation and, once it is small enough for that, by simulation."""
    while True:
        smaller = merged(trimmed(automaton))
        if len(smaller.names) <= _MOST_SIMULATED:
            smaller = trimmed(_simulated(smaller))
        if smaller.transitions == automaton.transitions:
            return smaller
        automaton = smaller


def trimmed(automaton: Automaton) -> Automaton:
    """Only the states on some allowed trace, nearest first. With none, one state that is stuck."""
    live = automaton.live
    kept = reachable(
        members(automaton.initial & live),
        lambda state: (s for rows in automaton.letters for s in members(rows[state] & live)),
    )
    if not kept:
        return Automaton(("",), 1, dict.fromkeys(automaton.transitions, (0,)), 0, 0, 0)
    return _renumbered(automaton, {state: number for number, state in enumerate(kept)})


def merged(automaton: Automaton, kinds: Sequence[Hashable] = ()) -> Automaton:
    """The quotient by the coarsest bisimulation that keeps states of different kinds apart."""
    states = range(len(automaton.names))
    goals = automaton.final, automaton.recurring, automaton.silent
    blocks = _numbered(kinds or [tuple(goal >> state & 1 for goal in goals) for state in states])
    moves = [[list(members(rows[state])) for rows in automaton.letters] for state in states]
    while True:
        refined = _numbered(
            [
                (
                    blocks[state],
                    *(frozenset(blocks[t] for t in targets) for targets in moves[state]),
                )
                for state in states
            ]
        )
        if refined == blocks:
            return _renumbered(automaton, dict(enumerate(blocks)))
        blocks = refined


def _numbered(values: Sequence[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(value, len(numbers)) for value in values]


def _simulated(automaton: Automaton) -> Automaton:
    """Merges states that simulate each other, and drops a move beside one to a better state."""
    above = _simulation(automaton)
    first = {each: above.index(each) for each in above}

    @cache
    def best(states: int) -> int:
        chosen = bit_set(first[above[state]] for state in members(states))
        return bit_set(state for state in members(chosen) if above[state] & chosen == 1 << state)

    transitions = {event: tuple(map(best, rows)) for event, rows in automaton.transitions.items()}
    return replace(automaton, initial=best(automaton.initial), transitions=transitions)


def _simulation(automaton: Automaton) -> list[int]:
    """For each state, those that can match its every move, and accept wherever it does."""
    states = range(len(automaton.names))
    goals = automaton.final, automaton.recurring, automaton.silent
    everything = bit_set(states)
    above = [reduce(and_, (g for g in goals if g >> state & 1), everything) for state in states]
    sources = [cache(partial(image, _converse(rows))) for rows in automaton.letters]
    while True:
        before = above.copy()
        for state in reversed(states):
            for rows, leading_to in zip(automaton.letters, sources, strict=True):
                for target in members(rows[state]):
                    above[state] &= leading_to(above[target])
        if above == before:
            return above


def _converse(rows: Sequence[int]) -> list[int]:
    converse = [0] * len(rows)
    for source, row in enumerate(rows):
        for target in members(row):
            converse[target] |= 1 << source
    return converse


def _renumbered(automaton: Automaton, numbers: Mapping[int, int]) -> Automaton:
    """A state without a number is dropped. Of states with one number, the first stands for all."""
    bits = [1 << numbers[s] if s in numbers else 0 for s in range(len(automaton.names))]
    first = {number: state for state, number in reversed(list(numbers.items()))}
    kept = [first[number] for number in range(len(first))]
    rename = cache(partial(image, bits))
    return Automaton(
        tuple(automaton.names[state] for state in kept),
        rename(automaton.initial),
        {e: tuple(rename(rows[s]) for s in kept) for e, rows in automaton.transitions.items()},
        *map(rename, (automaton.final, automaton.recurring, automaton.silent)),
    )
