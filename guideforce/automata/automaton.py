"""An automaton that reads finite and infinite words. A set of states is a bit set."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_

from guideforce.bits import bit_set, members
from guideforce.graphs import components, reachable


class TooLargeError(Exception):
    """A construction has passed the bound that keeps it quick."""


def image(rows: Sequence[int], states: int) -> int:
    """Where a relation, given as each state's successors, leads from a set of states."""
    result = 0
    for state in members(states):
        result |= rows[state]
    return result


@dataclass(frozen=True, eq=False)
class Automaton:
    """The paper's extended Büchi automaton is the case `final == recurring == silent`."""

    names: tuple[str, ...]
    initial: int
    transitions: Mapping[str, tuple[int, ...]]
    """For each event, the successors of each state."""
    final: int
    """Where a run that ends may stop."""
    recurring: int
    """An infinite word must pass through these states infinitely often."""
    silent: int
    """Where a run may stay while it goes on for ever without an event."""

    def step(self, states: int, event: str) -> int:
        return image(self.transitions[event], states)

    def read(self, word: Iterable[str]) -> int:
        states = self.initial
        for event in word:
            states = self.step(states, event)
        return states

    def accepts(self, word: Iterable[str]) -> bool:
        return bool(self.read(word) & self.final)

    def accepts_lasso(self, prefix: Iterable[str], cycle: Sequence[str]) -> bool:
        """Whether prefix·cycle^ω is allowed. With an empty cycle, that is a silent endless run."""
        if not cycle:
            return bool(self.read(prefix) & self.silent)

        def successors(place: tuple[int, int]) -> list[tuple[int, int]]:
            state, index = place
            following = members(self.transitions[cycle[index]][state])
            return [(each, (index + 1) % len(cycle)) for each in following]

        return any(
            self.recurring >> place[0] & 1 and place in reachable(successors(place), successors)
            for place in reachable([(each, 0) for each in members(self.read(prefix))], successors)
        )

    def successors(self, state: int) -> list[int]:
        return list(members(reduce(or_, (rows[state] for rows in self.letters), 0)))

    @cached_property
    def letters(self) -> list[tuple[int, ...]]:
        """The transitions of the events, once for all events that act alike."""
        return list(dict.fromkeys(self.transitions.values()))

    @cached_property
    def cyclic(self) -> int:
        """The states that a run can be in twice."""
        parts = components(range(len(self.names)), self.successors)
        return bit_set(s for part in parts for s in part if part[1:] or s in self.successors(s))

    @cached_property
    def live(self) -> int:
        """The states from which some trace is still allowed."""
        live = self.final | self.silent | self.recurring & self.cyclic
        for part in components(range(len(self.names)), self.successors):
            if any(live >> each & 1 for state in part for each in (state, *self.successors(state))):
                live |= bit_set(part)
        return live

    @cached_property
    def carefree(self) -> int:
        """States from which every trace is allowed."""
        states = self.final & self.recurring & self.silent
        while True:
            kept = bit_set(s for s in members(states) if all(r[s] & states for r in self.letters))
            if kept == states:
                return states
            states = kept

    @cached_property
    def never_forbids(self) -> bool:
        return all(rows[s] & self.live for rows in self.letters for s in members(self.live))

    @property
    def only_bans(self) -> bool:
        """Whether it only forbids some events, wherever they come."""
        return self.only_forbids and self.live.bit_count() == 1

    @cached_property
    def only_forbids(self) -> bool:
        """Whether a trace is allowed as long as no event of it is forbidden."""
        accepting = self.final & self.recurring & self.silent
        return bool(self.initial & self.live) and not self.live & ~accepting
