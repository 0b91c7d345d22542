"""The automaton of a formula, for finite and infinite traces at once.

A state is a set of duties: what must hold of the rest of the trace, if there is a rest, and whether
there must be one. An eventuality that a step puts off is a promise. An infinite trace is allowed
if no promise is put off for ever, which the states check by waiting for each in turn.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple, TypeAlias

from guideforce.automata.automaton import Automaton, TooLargeError
from guideforce.automata.formulas import Formula
from guideforce.bits import bit_set, members

_MOST_DRAFT_STATES = 3000
_MOST_WORK = 1_500_000

_Ways: TypeAlias = tuple[int, ...]
"""Alternatives, each a bit set of duties."""
_ANYHOW: _Ways = (0,)
_NO_WAY: _Ways = ()
_GO_ON = 1
"""The duty to have another event."""


class _Claim(NamedTuple):
    formula: Formula
    holds: bool


class _State(NamedTuple):
    duties: int
    awaited: int
    """The bit of the promise that must be kept next; 0 when a round of them is complete."""


def automaton_of_formula(formula: Formula, events: Sequence[str]) -> Automaton:
    """Not yet reduced. The events that the formula does not name all act as the first of them."""
    named = formula.events()
    unnamed = next((event for event in events if event not in named), "")
    acts_as = {event: event if event in named else unnamed for event in events}
    tableau = _Tableau()
    start = tableau.duty(_Claim(formula, True)) | (0 if _holds_when_empty(formula) else _GO_ON)
    states = [_State(start, 0)]
    numbers = {states[0]: 0}
    rows: dict[str, list[int]] = {event: [] for event in acts_as.values()}
    for state in states:
        for event, row in rows.items():
            targets = tableau.successors(state, event)
            for target in targets:
                if numbers.setdefault(target, len(states)) == len(states):
                    states.append(target)
            row.append(bit_set(numbers[target] for target in targets))
        if len(states) > _MOST_DRAFT_STATES:
            raise TooLargeError
    final = bit_set(numbers[state] for state in states if not state.duties & _GO_ON)
    recurring = bit_set(numbers[state] for state in states if not state.awaited)
    transitions = {event: tuple(rows[acts_as[event]]) for event in events}
    return Automaton(("",) * len(states), 1, transitions, final, recurring, final)


def _holds_when_empty(formula: Formula) -> bool:
    values = [_holds_when_empty(operand) for operand in formula.operands]
    match formula.operator:
        case "!":
            return not values[0]
        case "&":
            return all(values)
        case "|":
            return any(values)
        case "->":
            return values[0] <= values[1]
        case "<->":
            return values[0] == values[1]
    return formula.operator in ("true", "G", "W", "R")


class _Tableau:
    def __init__(self) -> None:
        self._duties: dict[_Claim, int] = {}
        """Each claim has an odd-numbered bit, and the next bit stands for its promise."""
        self._claims: list[_Claim] = []
        self._promises = 0
        self._known: dict[tuple[_Claim, str], _Ways] = {}
        self._steps: dict[tuple[int, str], _Ways] = {}
        self._work = 0

    def duty(self, claim: _Claim) -> int:
        if claim not in self._duties:
            self._duties[claim] = 2 << 2 * len(self._claims)
            self._promises |= self._duties[claim] << 1
            self._claims.append(claim)
        return self._duties[claim]

    def successors(self, state: _State, event: str) -> list[_State]:
        key = state.duties & ~_GO_ON, event
        if key not in self._steps:
            claims = [self._claims[bit // 2] for bit in members(key[0])]
            self._steps[key] = self._all(self._after(claim, event) for claim in claims)
        found = []
        for way in self._steps[key]:
            put_off = way & self._promises & -(state.awaited or 1)
            found.append(_State(way & ~self._promises, put_off & -put_off))
        self._spend(len(found))
        return found

    def _after(self, claim: _Claim, event: str) -> _Ways:
        """What is left to do for a claim about a trace, after its first event."""
        if (claim, event) not in self._known:
            self._known[claim, event] = self._expand(claim, event)
        return self._known[claim, event]

    def _expand(self, claim: _Claim, event: str) -> _Ways:
        """A claim that a formula fails expands as the dual of the claim that it holds."""
        formula, holds = claim
        both, either = (self._all, self._any) if holds else (self._any, self._all)

        def now(index: int, sign: bool = holds) -> _Ways:
            return self._after(_Claim(formula.operands[index], sign), event)

        def later(*, is_owed: bool) -> _Ways:
            duty = self.duty(claim)
            return (duty | duty << 1 | _GO_ON if is_owed == holds else duty,)

        match formula.operator:
            case "true" | "false" | "event":
                is_true = formula.operator == "true" or formula.event == event
                return _ANYHOW if is_true == holds else _NO_WAY
            case "!":
                return now(0, not holds)
            case "&":
                return both(map(now, range(len(formula.operands))))
            case "|":
                return either(map(now, range(len(formula.operands))))
            case "->":
                return either([now(0, not holds), now(1)])
            case "<->":
                return self._any(self._all([now(0, s), now(1, s == holds)]) for s in (True, False))
            case "X":
                return (self.duty(_Claim(formula.operands[0], holds)) | (_GO_ON if holds else 0),)
            case "F":
                return either([now(0), later(is_owed=True)])
            case "G":
                return both([now(0), later(is_owed=False)])
            case "U" | "W":
                return either([now(1), both([now(0), later(is_owed=formula.operator == "U")])])
            case "R":
                return both([now(1), either([now(0), later(is_owed=False)])])
        raise AssertionError(formula.operator)

    def _any(self, parts: Iterable[_Ways]) -> _Ways:
        return self._easiest({way for ways in parts for way in ways})

    def _all(self, parts: Iterable[_Ways]) -> _Ways:
        return reduce(self._product, sorted(parts, key=len), _ANYHOW)

    def _product(self, left: _Ways, right: _Ways) -> _Ways:
        self._spend(len(left) * len(right))
        return self._easiest({one | other for one in left for other in right})

    def _easiest(self, ways: set[int]) -> _Ways:
        """Without the alternatives that only add duties to another."""
        kept: list[int] = []
        for way in sorted(ways):
            self._spend(len(kept))
            if all(other & ~way for other in kept):
                kept.append(way)
        return tuple(kept)

    def _spend(self, work: int) -> None:
        self._work += work + 3
        if self._work > _MOST_WORK:
            raise TooLargeError
