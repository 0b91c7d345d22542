"""Whether an inferred effect is exactly α of an expression.

The algebra is made from the expressions' own automata, so a trace outside an expression always
shows. A trace that is missing shows if its class is: for that, fixed automata also count each
event up to three and see which events come before which.
"""

from collections.abc import Iterable, Sequence
from itertools import permutations
from typing import NamedTuple, assert_never

from guideforce.automata.automaton import Automaton
from guideforce.automata.expressions import Choice, Concatenation, Event, Expression, Omega, Plus
from guideforce.automata.glushkov import automaton_of
from guideforce.bits import members
from guideforce.buchi.algebra import ONE, Endless, Finite
from guideforce.buchi.profiles import EMPTY_WORD, Pair, ProfileAlgebra
from guideforce.buchi.words import Word, shortest_lasso
from guideforce.graphs import components

_MOST_COUNTED = 3


class Effect(NamedTuple):
    finite: Finite = 0
    endless: Endless = 0


class Yardstick:
    """An algebra to compare effects with these expressions. It reads events with the prefix."""

    def __init__(
        self, expressions: Iterable[Expression], events: Sequence[str], prefix: str = ""
    ) -> None:
        subwords = [*((event,) * _MOST_COUNTED for event in events), *permutations(events, 2)]
        automata = [automaton_of(each, events) for each in expressions]
        automata += [_containing(subword, events) for subword in subwords]
        self.algebra = ProfileAlgebra(_side_by_side(automata, events, prefix))
        self._prefix = prefix

    def difference(self, inferred: Effect, expected: Expression) -> str | None:
        """A trace that only one of the two has; if there is a choice, one that was missed."""
        wanted = self.abstract(expected)
        if missing := self.outside(wanted, inferred):
            return f"{missing} is expected but not inferred"
        if extra := self.outside(inferred, wanted):
            return f"{extra} is inferred but not expected"
        return None

    def abstract(self, expression: Expression) -> Effect:
        """α."""
        algebra = self.algebra
        match expression:
            case Event(name):
                return Effect(algebra.letter(self._prefix + name))
            case Choice(options):
                finite = endless = 0
                for part in map(self.abstract, options):
                    finite, endless = finite | part.finite, endless | part.endless
                return Effect(finite, endless)
            case Concatenation(parts):
                finite, endless = ONE, 0
                for part in map(self.abstract, parts):
                    endless |= algebra.before(finite, part.endless)
                    finite = algebra.times(finite, part.finite)
                return Effect(finite, endless)
            case Plus(body) | Omega(body):
                part = self.abstract(body)
                rounds = algebra.star(part.finite)
                endless = algebra.before(rounds, part.endless)
                if isinstance(expression, Omega):
                    return Effect(0, endless | algebra.omega(part.finite))
                return Effect(algebra.times(rounds, part.finite), endless)
            case _:
                assert_never(expression)

    def outside(self, effect: Effect, bound: Effect) -> str | None:
        """A trace of the effect that is not one of the bound."""
        if classes := list(members(effect.finite & ~bound.finite)):
            return f"'{' '.join(self._shortest(classes)) or '()'}'"
        covered = set(self.algebra.pairs(bound.endless))
        for pair in self.algebra.pairs(effect.endless & ~bound.endless):
            if covered.isdisjoint(self._conjugates(pair)):
                lasso = shortest_lasso(self._shortest([pair.prefix]), self._shortest([pair.cycle]))
                return f"'{lasso}'"
        return None

    def _conjugates(self, pair: Pair) -> list[Pair]:
        """The pairs that share a word with this one: s·(xy)^ω is also sx·(yx)^ω."""
        times, letters = self.algebra.product, self.algebra.letters.values()
        *_, starts = components([pair.cycle], lambda x: [times(x, each) for each in letters])
        *_, ends = components([pair.cycle], lambda y: [times(each, y) for each in letters])
        return [
            Pair(times(pair.prefix, x), times(y, x))
            for x in starts
            for y in ends
            if times(x, y) == pair.cycle
        ]

    def _shortest(self, classes: list[int]) -> Word:
        words: dict[int, Word] = {EMPTY_WORD: ()}
        found = [EMPTY_WORD]
        for known in found:
            if known in classes:
                break
            for event, letter in self.algebra.letters.items():
                if (longer := self.algebra.product(known, letter)) not in words:
                    words[longer] = (*words[known], event.removeprefix(self._prefix))
                    found.append(longer)
        return words[known]


def _containing(subword: Sequence[str], events: Sequence[str]) -> Automaton:
    """Its state is how much of the subword has been seen, with any events between."""
    states = range(len(subword) + 1)
    rows = {e: tuple(1 << (n + (e in subword[n : n + 1])) for n in states) for e in events}
    return Automaton(tuple(map(str, states)), 1, rows, 1 << len(subword), 0, 0)


def _side_by_side(automata: list[Automaton], events: Sequence[str], prefix: str) -> Automaton:
    """Every state is final, so that the algebra prunes none."""
    rows: dict[str, tuple[int, ...]] = {prefix + event: () for event in events}
    size = initial = recurring = 0
    for automaton in automata:
        for event in events:
            rows[prefix + event] += tuple(row << size for row in automaton.transitions[event])
        initial |= automaton.initial << size
        recurring |= automaton.recurring << size
        size += len(automaton.names)
    return Automaton(tuple(map(str, range(size))), initial, rows, (1 << size) - 1, recurring, 0)
