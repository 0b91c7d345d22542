"""Exact questions about what automata allow. Each gives up, with `TooLargeError`, past a bound.

By Ramsey's theorem it is enough to look at the lassos whose cycle acts on the states as its own
repetition does.
"""

from collections.abc import Callable, Hashable
from functools import cache, partial
from itertools import count
from typing import NamedTuple, TypeVar

from guideforce.automata.automaton import Automaton, TooLargeError, image
from guideforce.bits import bit_set
from guideforce.graphs import reachable

N = TypeVar("N", bound=Hashable)
_MOST_SUBSETS = 1500
_MOST_ROWS = 100_000


class Cycle(NamedTuple):
    """A class of words that act alike, and as their own repetitions do."""

    returns: int
    """The states that such a word can lead back to themselves."""
    accepted: int
    """The states from which it may repeat for ever."""


def subsets(automaton: Automaton) -> list[int]:
    """The sets of states that words lead to, nearest first."""
    letters = automaton.letters
    return _explore(automaton.initial, lambda s: [image(r, s) for r in letters], _MOST_SUBSETS)


def cycles(automaton: Automaton) -> set[Cycle]:
    """A word's row for a state holds where it leads, and above that, where by a recurring state."""
    size = len(automaton.names)
    low = (1 << size) - 1

    def extended(rows: tuple[int, ...]) -> tuple[int, ...]:
        return (*rows, *((row & low) << size for row in rows))

    words = [
        tuple(row | (row & automaton.recurring) << size for row in rows)
        for rows in automaton.letters
    ]
    steps = [cache(partial(image, extended(word))) for word in words]
    empty: tuple[int, ...] = ()
    profiles = _explore(
        empty,
        lambda rows: [tuple(map(step, rows)) for step in steps] if rows else words,
        _MOST_ROWS // (size * len(words)),
    )
    found = set()
    for rows in profiles[1:]:
        again = extended(rows)
        if all(image(again, row) == row for row in rows):
            loops = bit_set(state for state, row in enumerate(rows) if row >> state + size & 1)
            returns = bit_set(state for state, row in enumerate(rows) if row >> state & 1)
            found.add(Cycle(returns, bit_set(s for s, row in enumerate(rows) if row & loops)))
    return found


def side_by_side(left: Automaton, right: Automaton) -> Automaton:
    """The union. The states of `right` come after those of `left`."""
    shift = len(left.names)
    return Automaton(
        left.names + right.names,
        left.initial | right.initial << shift,
        {
            event: (*rows, *(row << shift for row in right.transitions[event]))
            for event, rows in left.transitions.items()
        },
        left.final | right.final << shift,
        left.recurring | right.recurring << shift,
        left.silent | right.silent << shift,
    )


def are_equivalent(left: Automaton, right: Automaton) -> bool:
    both, low = side_by_side(left, right), (1 << len(left.names)) - 1
    reached = subsets(both)

    def agree(goal: int) -> bool:
        return all(bool(each & goal & low) == bool(each & goal & ~low) for each in reached)

    return agree(both.final) and agree(both.silent) and all(agree(c.accepted) for c in cycles(both))


def allows_everything(automaton: Automaton) -> bool:
    everything = Automaton(("",), 1, dict.fromkeys(automaton.transitions, (1,)), 1, 1, 1)
    return are_equivalent(automaton, everything)


def _explore(start: N, successors: Callable[[N], list[N]], most: int) -> list[N]:
    visits = count()

    def counted(node: N) -> list[N]:
        if next(visits) > most:
            raise TooLargeError
        return successors(node)

    return reachable([start], counted)
