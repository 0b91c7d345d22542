"""Goes down the calls from the roots, and brings each violation back up to those that reach it.

In a large library nearly every root may reach nearly every fault. A fault is then given only to
the roots that are nearest to it. Every fault is given to some root, and every root that reaches a
fault gets one.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from heapq import heapify, heappop, heappush
from itertools import count, filterfalse, islice
from typing import Literal, NamedTuple, TypeAlias

from guideforce.inference.signatures import Signature
from guideforce.witness.cycles import Route, route_cost
from guideforce.witness.derivations import Derivation
from guideforce.witness.observers import INHERITED, Watch
from guideforce.witness.places import Place

_FREE_WORK = 100_000
"""The calls that are climbed, for all the faults of one event."""
_OWN_WORK = 100
"""For each fault, however many there are."""
_MOST_GUESSES = 20
_UNLIKELY_COST = 20

Kind: TypeAlias = Literal["forbidden", "unfinished", "infinite", "silent"]


class Violation(NamedTuple):
    kind: Kind
    place: Place | None
    """The forbidden event, or the one that left a debt before the cycle, if there is one."""
    prefix: Route
    cycle: Route = ()
    ending: Literal["", "returns", "throws", "halts"] = ""
    is_likely: bool = True
    """Not so a recursion, or a loop that works through something: most of those do end."""
    event: str = ""
    """The one that is forbidden."""

    @property
    def fault(self) -> "Fault":
        return self.kind, self.place, self.event

    @property
    def cost(self) -> int:
        return route_cost(self.prefix + self.cycle) + (0 if self.is_likely else _UNLIKELY_COST)

    @property
    def is_placed(self) -> bool:
        """If not, it is a caller's debt, or lies in library code and is blamed on the call."""
        return self.place is None or self.place.source is not None


class Visit(NamedTuple):
    """A signature that has been entered and not left."""

    signature: Signature
    watch: Watch


class Call(NamedTuple):
    visit: Visit
    debt: Place | None
    """The caller's."""
    place: Place | None
    """Where it is made, if the callee is library code."""


class Inside(NamedTuple):
    """What goes wrong in a visit itself, and the ways to the callees in which something does."""

    violations: list[Violation]
    calls: dict[Call, Derivation]


class _Legs:
    """A route that shares its end with others, and is spelt out only if it comes to a root."""

    def __init__(self, first: Derivation, rest: "_Legs | None") -> None:
        self.first = first
        self.rest = rest


_Ascent: TypeAlias = tuple[Visit, Violation, _Legs | None]
Fault: TypeAlias = tuple[Kind, Place | None, str]
_Found: TypeAlias = tuple[Visit, Violation]


class Descent:
    def __init__(self, look_inside: Callable[[Visit], Inside], roots: Collection[Visit]) -> None:
        """The roots all have the same watch."""
        self.abridged: set[str] = set()
        """The events whose faults were not given to all the roots that reach them."""
        self._roots = roots
        self._callers: dict[Visit, list[tuple[Visit, Call, Derivation]]] = {}
        self._found: list[_Found] = []
        self._nearest: dict[Visit, Route] = {}
        """The shortest way to each visit, from any root."""
        self._work = 0
        self._explore(look_inside)

    def violations(self) -> dict[Visit, list[Violation]]:
        """For each root: the shortest violation of each kind and place that it is given."""
        given: dict[Visit, list[Violation]] = {root: [] for root in self._roots}
        by_event: dict[str, list[_Found]] = {}
        for visit, violation in self._placed():
            by_event.setdefault(violation.event, []).append((visit, violation))
        for found in by_event.values():
            for root, violation in self._share_out(found):
                given[root].append(violation)
        return given

    def _share_out(self, found: list[_Found]) -> list[_Found]:
        guesses = sorted(filter(_is_guessed, found), key=lambda each: each[1].cost)
        is_whole = len(guesses) <= _MOST_GUESSES
        faults = _by_fault([*filterfalse(_is_guessed, found), *guesses[:_MOST_GUESSES]])
        given: list[_Found] = []
        for alike in faults.values():
            limit = self._work + max(_OWN_WORK, _FREE_WORK // len(faults))
            given += self._spread(alike, limit)
            is_whole &= self._work <= limit
        if is_whole:
            return given
        self.abridged.add(found[0][1].event)
        lacking = set(self._roots) - {root for root, _ in given}
        rest = (_arrived(each) for each in self._climb(found) if each[0] in lacking)
        return [*given, *islice(rest, len(lacking))]

    def _explore(self, look_inside: Callable[[Visit], Inside]) -> None:
        serial = count()
        queue: list[tuple[int, int, Visit, Route]] = [(0, next(serial), r, ()) for r in self._roots]
        best = dict.fromkeys(self._roots, 0)
        while queue:
            cost, _, visit, way = heappop(queue)
            if visit in self._nearest:
                continue
            self._nearest[visit] = way
            violations, calls = look_inside(visit)
            self._found += [(visit, violation) for violation in violations]
            for call, leg in calls.items():
                deeper, further = call.visit, cost + leg.cost
                self._callers.setdefault(deeper, []).append((visit, call, leg))
                if further < best.get(deeper, further + 1):
                    best[deeper] = further
                    heappush(queue, (further, next(serial), deeper, (*way, leg)))

    def _spread(self, found: list[_Found], limit: int) -> list[_Found]:
        """One fault, for the roots found within the limit on work, or else for the nearest."""
        reached = []
        for ascent in self._climb(found):
            if ascent[0] in self._roots:
                reached.append(_arrived(ascent))
            if self._work > limit:
                break
        if reached:
            return reached
        whole = (each._replace(prefix=self._nearest[at] + each.prefix) for at, each in found)
        nearest = min(whole, key=lambda each: each.cost)
        root = next(iter(self._roots))._replace(signature=nearest.prefix[0].signature)
        return [(root, nearest)]

    def _placed(self) -> Iterator[_Found]:
        """Each violation, at the visits that know its place, or else at a root."""
        yield from (each for each in self._found if each[1].is_placed)
        unplaced = _by_fault(each for each in self._found if not each[1].is_placed)
        while unplaced:
            # A debt may turn out to lie in library code, so those that are inherited go first.
            key = max(unplaced, key=lambda each: each[1] == INHERITED)
            for visit, violation in map(_arrived, self._climb(unplaced.pop(key))):
                if visit in self._roots:
                    yield visit, violation
                for caller, call, leg in self._callers.get(visit, ()):
                    if (place := _seen_from(call, violation.place)) != violation.place:
                        above = violation._replace(place=place, prefix=(leg, *violation.prefix))
                        if above.is_placed:
                            yield caller, above
                        else:
                            unplaced.setdefault(above.fault, []).append((caller, above))

    def _climb(self, found: Iterable[_Found]) -> Iterator[_Ascent]:
        """The nearest of the violations for each visit above, as far as their place stays."""
        queue: list[tuple[int, int, Visit, Violation, _Legs | None]]
        queue = [(each.cost, n, visit, each, None) for n, (visit, each) in enumerate(found)]
        serial = len(queue)
        heapify(queue)
        seen: set[Visit] = set()
        offered: dict[Visit, int] = {}
        while queue:
            cost, _, visit, violation, legs = heappop(queue)
            if visit in seen:
                continue
            seen.add(visit)
            callers = self._callers.get(visit, [])
            self._work += len(callers)
            yield visit, violation, legs
            place, is_placed = violation.place, violation.is_placed
            for caller, call, leg in callers:
                further = cost + leg.cost
                if further < offered.get(caller, further + 1) and (
                    is_placed or _seen_from(call, place) == place
                ):
                    offered[caller] = further
                    serial += 1
                    heappush(queue, (further, serial, caller, violation, _Legs(leg, legs)))


def _arrived(ascent: _Ascent) -> _Found:
    visit, violation, legs = ascent
    way = []
    while legs:
        way.append(legs.first)
        legs = legs.rest
    return visit, violation._replace(prefix=(*way, *violation.prefix))


def _by_fault(found: Iterable[_Found]) -> dict[Fault, list[_Found]]:
    faults: dict[Fault, list[_Found]] = {}
    for visit, violation in found:
        faults.setdefault(violation.fault, []).append((visit, violation))
    return faults


def _is_guessed(found: _Found) -> bool:
    """Whether it is a forbidden call that library code may make, for all that is known of it."""
    _, (kind, _, prefix, *_) = found
    return kind == "forbidden" and prefix[-1].signature.method.fans_out


def _seen_from(call: Call, place: Place | None) -> Place | None:
    return call.debt if place == INHERITED else call.place or place
