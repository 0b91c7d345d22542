"""Names each class of an algebra by a shortest word."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from guideforce.bits import members
from guideforce.buchi.algebra import Endless, Finite
from guideforce.buchi.profiles import EMPTY_WORD, Pair, ProfileAlgebra

Word: TypeAlias = tuple[str, ...]


class Lasso(NamedTuple):
    """prefix·cycle^ω. With an empty cycle, the prefix and then silence."""

    prefix: Word
    cycle: Word

    def __str__(self) -> str:
        return " ".join([*self.prefix, f"({' '.join(self.cycle)})^w"])


def shortest_lasso(prefix: Sequence[str], cycle: Sequence[str]) -> Lasso:
    """The shortest way to write the same infinite word."""
    start, loop = tuple(prefix), tuple(cycle)
    periods = (n for n in range(1, len(loop)) if loop == loop[:n] * (len(loop) // n))
    loop = loop[: next(periods, len(loop))]
    while start and loop and start[-1] == loop[-1]:
        start, loop = start[:-1], (loop[-1], *loop[:-1])
    return Lasso(start, loop)


class Words:
    """Builds the whole monoid, which checking never has to do."""

    def __init__(self, algebra: ProfileAlgebra) -> None:
        self._algebra = algebra
        self._words: dict[int, Word] = {EMPTY_WORD: ()}
        self._lassos: dict[Pair, Lasso] = {}
        classes = [EMPTY_WORD]
        for known in classes:
            for event, letter in algebra.letters.items():
                if (longer := algebra.product(known, letter)) not in self._words:
                    self._words[longer] = (*self._words[known], event)
                    classes.append(longer)

    def finite(self, effect: Finite) -> list[Word]:
        return sorted((self._words[each] for each in members(effect)), key=lambda w: (len(w), w))

    def endless(self, effect: Endless) -> list[Lasso]:
        """Two effects stand for the same traces exactly if they give the same list."""
        return sorted({self._lasso(pair) for pair in self._algebra.pairs(effect)}, key=_size)

    def _lasso(self, pair: Pair) -> Lasso:
        if pair not in self._lassos:
            family = self._conjugates(pair)
            spellings = (
                shortest_lasso(self._words[prefix], self._words[cycle])
                for cycle in self._words
                if self._algebra.pairs(self._algebra.lasso(cycle, cycle))[0].cycle
                in {each.cycle for each in family}
                for prefix in self._words
                if self._algebra.pairs(self._algebra.lasso(prefix, cycle))[0] in family
            )
            self._lassos.update(dict.fromkeys(family, min(spellings, key=_size)))
        return self._lassos[pair]

    def _conjugates(self, pair: Pair) -> set[Pair]:
        """The pairs that share a word with this one: s·(xy)^ω is also sx·(yx)^ω."""
        times, (prefix, cycle) = self._algebra.product, pair
        starts = [x for x in self._words if times(cycle, x) == x]
        ends = [y for y in self._words if times(y, cycle) == y]
        if cycle == EMPTY_WORD:
            return {pair}
        return {
            Pair(times(prefix, x), times(y, x))
            for x in starts
            for y in ends
            if times(x, y) == cycle
        }


def _size(lasso: Lasso) -> tuple[int, int, Lasso]:
    return len(lasso.prefix) + len(lasso.cycle), len(lasso.cycle), lasso
