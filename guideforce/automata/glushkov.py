"""A small automaton for an expression: Glushkov's, with the states that behave alike merged."""

from collections.abc import Sequence
from typing import NamedTuple, assert_never

from guideforce.automata.automaton import Automaton, bit_set, members
from guideforce.automata.expressions import Choice, Concatenation, Event, Expression, Omega, Plus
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
    moves = {
        s: [(positions.events[t.position], t) for t in positions.successors(s)] for s in states
    }

    def ends(state: _State, where: int) -> bool:
        return bool(where >> state.position & 1)

    kinds = {s: (ends(s, whole.last), s.restarted, ends(s, whole.silent)) for s in states}
    blocks = _alike(kinds, moves)
    size = len(set(blocks.values()))
    rows = {event: [0] * size for event in events}
    for state in states:
        for event, target in moves[state]:
            rows[event][blocks[state]] |= 1 << blocks[target]
    return Automaton(
        tuple(f"s{number}" for number in range(size)),
        1 << blocks[states[0]],
        {event: tuple(row) for event, row in rows.items()},
        *(bit_set(blocks[s] for s in states if kinds[s][index]) for index in range(3)),
    )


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


def _alike(
    kinds: dict[_State, tuple[bool, bool, bool]], moves: dict[_State, list[tuple[str, _State]]]
) -> dict[_State, int]:
    """The coarsest bisimulation, as a block's number for each state."""
    blocks = dict.fromkeys(kinds, 0)
    while True:
        numbers: dict[object, int] = {}
        refined = {
            state: numbers.setdefault(
                (kind, frozenset((event, blocks[target]) for event, target in moves[state])),
                len(numbers),
            )
            for state, kind in kinds.items()
        }
        if refined == blocks:
            return blocks
        blocks = refined
