"""The Büchi abstraction of an automaton, after Hofmann and Chen.

The class of a finite word is its transition profile: for each pair of states, whether there is a
path, and whether there is one through a recurring state. The empty word is class 0, on its own.
The class of an endless trace is a linked pair (s, e), with s·e = s and e·e = e, which stands for
s·e^ω. If e is the empty word, that is a finite trace followed by silence.
"""

from typing import NamedTuple

from guideforce.automata.automaton import Automaton, image
from guideforce.bits import bit_set, members
from guideforce.buchi.algebra import ONE, Endless, Finite

EMPTY_WORD = 0


class Profile(NamedTuple):
    paths: tuple[int, ...]
    recurring_paths: tuple[int, ...]


class Pair(NamedTuple):
    prefix: int
    cycle: int


class ProfileAlgebra:
    """Classes are numbered as they turn up, so only the part that a program needs is built."""

    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        states = range(len(automaton.names))
        self._profiles = [Profile(tuple(1 << each for each in states), (0,) * len(states))]
        self._classes: dict[Profile, int] = {}
        self._pairs = [Pair(EMPTY_WORD, EMPTY_WORD)]
        self._pair_numbers = {self._pairs[0]: 0}
        self._products: dict[tuple[int, int], int] = {}
        self._times: dict[tuple[Finite, Finite], Finite] = {}
        self._before: dict[tuple[Finite, Endless], Endless] = {}
        self._omegas: dict[Finite, Endless] = {}
        self.letters = {
            event: self._class(
                Profile(
                    tuple(row & automaton.live for row in rows),
                    tuple(row & automaton.live & automaton.recurring for row in rows),
                )
            )
            for event, rows in automaton.transitions.items()
        }

    def letter(self, event: str) -> Finite:
        return 1 << self.letters.get(event, EMPTY_WORD)

    def product(self, first: int, second: int) -> int:
        """The class of a word of the first class followed by one of the second."""
        if EMPTY_WORD in (first, second):
            return first or second
        if (first, second) not in self._products:
            left, right = self._profiles[first], self._profiles[second]
            paths = tuple(image(right.paths, row) for row in left.paths)
            recurring = tuple(
                image(right.recurring_paths, row) | image(right.paths, recurring_row)
                for row, recurring_row in zip(*left, strict=True)
            )
            self._products[first, second] = self._class(Profile(paths, recurring))
        return self._products[first, second]

    def times(self, first: Finite, second: Finite) -> Finite:
        if first == ONE:
            return second
        if second == ONE:
            return first
        result = self._times.get((first, second))
        if result is None:
            products = (self.product(a, b) for a in members(first) for b in members(second))
            result = self._times[first, second] = bit_set(products)
        return result

    def star(self, effect: Finite) -> Finite:
        result = fresh = ONE
        while fresh := self.times(fresh, effect) & ~result:
            result |= fresh
        return result

    def omega(self, effect: Finite) -> Endless:
        """By Ramsey's theorem, each word of A^ω splits into a word of A* and one repeated class."""
        if effect not in self._omegas:
            prefixes = self.star(effect)
            repeated = members(self.times(effect, prefixes))
            cycles = bit_set(self._pair(e, e) for e in repeated if self.product(e, e) == e)
            self._omegas[effect] = self.before(prefixes, cycles)
        return self._omegas[effect]

    def before(self, prefix: Finite, rest: Endless) -> Endless:
        if prefix == ONE or not rest:
            return rest
        if (prefix, rest) not in self._before:
            self._before[prefix, rest] = bit_set(
                self._pair(self.product(first, pair.prefix), pair.cycle)
                for pair in self.pairs(rest)
                for first in members(prefix)
            )
        return self._before[prefix, rest]

    def pairs(self, effect: Endless) -> list[Pair]:
        return [self._pairs[number] for number in members(effect)]

    def lasso(self, prefix: int, cycle: int) -> Endless:
        """The class of u·v^ω, for words u and v of the given classes."""
        power = cycle
        while self.product(power, power) != power:
            power = self.product(power, cycle)
        return 1 << self._pair(self.product(prefix, power), power)

    def after(self, states: int, word: int) -> int:
        """The live states that a word of the class leads to."""
        return image(self._profiles[word].paths, states) & self.automaton.live

    def accepts(self, effect: Finite, states: int) -> bool:
        """Whether every word of the effect is allowed, from this set of states."""
        return all(self.after(states, word) & self.automaton.final for word in members(effect))

    def survives(self, effect: Finite, states: int) -> bool:
        """Whether every word of the effect can be continued to an allowed trace."""
        return all(self.after(states, word) for word in members(effect))

    def accepts_endless(self, effect: Endless, states: int) -> bool:
        return all(
            self.after(states, prefix) & self._settled(cycle)
            for prefix, cycle in self.pairs(effect)
        )

    def _settled(self, cycle: int) -> int:
        """The states in which a run may repeat the class for ever."""
        if cycle == EMPTY_WORD:
            return self.automaton.silent
        rows = self._profiles[cycle].recurring_paths
        return bit_set(state for state, row in enumerate(rows) if row >> state & 1)

    def _class(self, profile: Profile) -> int:
        if profile not in self._classes:
            self._classes[profile] = len(self._profiles)
            self._profiles.append(profile)
        return self._classes[profile]

    def _pair(self, prefix: int, cycle: int) -> int:
        pair = Pair(prefix, cycle)
        if pair not in self._pair_numbers:
            self._pair_numbers[pair] = len(self._pairs)
            self._pairs.append(pair)
        return self._pair_numbers[pair]
