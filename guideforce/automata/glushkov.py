"""A small automaton for an expression: Glushkov's, with the states that behave alike merged."""

from collections.abc import Sequence
from typing import NamedTuple, assert_never

from guideforce.automata.automaton import Automaton
from guideforce.automata.expressions import Choice, Concatenation, Event, Expression, Omega, Plus
from guideforce.automata.reduction import merged
from guideforce.bits import bit_set, members
from guideforce.graphs import reachable

_START = 0


class _Part(NamedTuple):
    """Sets of positions. In `last` and `silent`, position 0 stands for the empty word."""

    first: int
    last: int
    silent: int = 0


class _State(NamedTuple):
    position: int
    restarted: bool
    """The event at the position began a new round of some `^w`."""


def automaton_of(expression: Expression, events: Sequence[str]) -> Automaton:
    """It allows exactly the traces of the expression: without `^w`, no endless run."""
    positions = _Positions()
    whole = positions.add(expression)
    positions.follow[_START] = whole.first
    states = reachable([_State(_START, False)], positions.successors)
    numbers = {state: number for number, state in enumerate(states)}
    rows = {event: [0] * len(states) for event in events}
    for state in states:
        for target in positions.successors(state):
            rows[positions.events[target.position]][numbers[state]] |= 1 << numbers[target]
    final, silent = (
        bit_set(numbers[state] for state in states if where >> state.position & 1)
        for where in (whole.last, whole.silent)
    )
    recurring = bit_set(numbers[state] for state in states if state.restarted)
    names = tuple(f"s{number}" for number in numbers.values())
    transitions = {event: tuple(row) for event, row in rows.items()}
    return merged(Automaton(names, 1, transitions, final, recurring, silent))


class _Positions:
    """The occurrences of events in an expression, and which may follow which."""

    def __init__(self) -> None:
        self.events = [""]
        self.follow = [0]
        self._restart = [0]

    def successors(self, state: _State) -> list[_State]:
        return [
            *(_State(each, False) for each in members(self.follow[state.position])),
            *(_State(each, True) for each in members(self._restart[state.position])),
        ]

    def add(self, expression: Expression) -> _Part:
        match expression:
            case Event(name):
                position = 1 << len(self.events)
                self.events.append(name)
                self.follow.append(0)
                self._restart.append(0)
                return _Part(position, position)
            case Choice(options):
                whole = _Part(0, 0)
                for part in map(self.add, options):
                    whole = _Part(*(a | b for a, b in zip(whole, part, strict=True)))
                return whole
            case Concatenation(parts):
                whole = _Part(0, 1)
                for part in map(self.add, parts):
                    whole = _then(whole, part, self.follow)
                return whole
            case Plus(body):
                part = self.add(body)
                return _then(part, part, self.follow)._replace(last=part.last)
            case Omega(body):
                part = self.add(body)
                rounds = _then(part, part, self._restart)
                return _Part(part.first, 0, rounds.silent | (part.last if part.last & 1 else 0))
            case _:
                assert_never(expression)


def _then(left: _Part, right: _Part, follow: list[int]) -> _Part:
    def after_left(positions: int) -> int:
        return positions & ~1 | (left.last if positions & 1 else 0)

    for position in members(left.last & ~1):
        follow[position] |= right.first
    first = left.first | (right.first if left.last & 1 else 0)
    return _Part(first, after_left(right.last), left.silent | after_left(right.silent))
