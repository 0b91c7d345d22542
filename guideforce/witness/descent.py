"""Goes down the calls from the roots, and brings each violation back up to those that reach it.

In a large library nearly every root may reach nearly every fault. A fault is then given only to
the roots that are nearest to it. Every fault is given to some root, and every root that reaches a
fault gets one.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from heapq import heapify, heappop, heappush
from itertools import count
from typing import Literal, NamedTuple, TypeAlias

from guideforce.graphs import reachable
from guideforce.inference.signatures import Signature
from guideforce.witness.cycles import Route, route_cost
from guideforce.witness.derivations import Derivation
from guideforce.witness.observers import INHERITED, Place, Watch

_FREE_WORK = 100_000
"""The calls that are climbed, for all faults together."""
_OWN_WORK = 100
"""For each fault, however many there are."""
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


_Found: TypeAlias = tuple[Visit, Violation]


class Descent:
    def __init__(self, look_inside: Callable[[Visit], Inside], roots: Collection[Visit]) -> None:
        self.has_left_out = False
        self._roots = roots
        self._callers: dict[Visit, list[tuple[Visit, Call, Derivation]]] = {}
        self._found: list[_Found] = []
        self._work = 0

        def callees(visit: Visit) -> Iterator[Visit]:
            violations, calls = look_inside(visit)
            self._found += [(visit, violation) for violation in violations]
            for call, leg in calls.items():
                self._callers.setdefault(call.visit, []).append((visit, call, leg))
                yield call.visit

        reachable(roots, callees)

    def violations(self) -> dict[Visit, list[Violation]]:
        """For each root: the shortest violation of each kind and place that it is given."""
        placed = list(self._placed())
        faults: dict[tuple[Kind, Place | None], list[_Found]] = {}
        for visit, violation in placed:
            faults.setdefault(violation[:2], []).append((visit, violation))
        given: dict[Visit, list[Violation]] = {root: [] for root in self._roots}
        for found in faults.values():
            limit, is_given = self._work + max(_OWN_WORK, _FREE_WORK // len(faults)), False
            for visit, violation in self._climb(found):
                if is_given and self._work > limit:
                    self.has_left_out = True
                    break
                if visit in given:
                    given[visit].append(violation)
                    is_given = True
        for visit, violation in self._climb(placed) if self.has_left_out else ():
            if visit in given and not given[visit]:
                given[visit].append(violation)
        return given

    def _placed(self) -> Iterator[_Found]:
        """Each violation, at the visits that know its place, or else at a root."""
        yield from (each for each in self._found if each[1].is_placed)
        unplaced: dict[tuple[Kind, Place | None], list[_Found]] = {}
        for visit, violation in self._found:
            if not violation.is_placed:
                unplaced.setdefault(violation[:2], []).append((visit, violation))
        while unplaced:
            # A debt may turn out to lie in library code, so those that are inherited go first.
            key = max(unplaced, key=lambda each: each[1] == INHERITED)
            for visit, violation in self._climb(unplaced.pop(key)):
                if visit in self._roots:
                    yield visit, violation
                for caller, call, leg in self._callers.get(visit, ()):
                    if (place := _seen_from(call, violation.place)) != violation.place:
                        above = violation._replace(place=place, prefix=(leg, *violation.prefix))
                        if above.is_placed:
                            yield caller, above
                        else:
                            unplaced.setdefault(above[:2], []).append((caller, above))

    def _climb(self, found: Iterable[_Found]) -> Iterator[_Found]:
        """The nearest of the violations for each visit above, as far as their place stays."""
        serial = count()
        queue: list[tuple[int, int, Visit, Violation, Route]]
        queue = [(violation.cost, next(serial), visit, violation, ()) for visit, violation in found]
        heapify(queue)
        seen: set[Visit] = set()
        while queue:
            cost, _, visit, violation, way = heappop(queue)
            if visit in seen:
                continue
            seen.add(visit)
            violation = violation._replace(prefix=way + violation.prefix)
            yield visit, violation
            place, is_placed = violation.place, violation.is_placed
            for caller, call, leg in self._callers.get(visit, ()):
                self._work += 1
                if caller not in seen and (is_placed or _seen_from(call, place) == place):
                    heappush(queue, (cost + leg.cost, next(serial), caller, violation, (leg,)))


def _seen_from(call: Call, place: Place | None) -> Place | None:
    return call.debt if place == INHERITED else call.place or place
