"""Goes down the calls from each root, nearest first, to the violations below it.

In a large library nearly every root may reach nearly every fault. Once that has cost too much, a
root leaves out what an earlier root has shown. Each root keeps a violation, and each fault a root.
"""

from collections.abc import Callable, Hashable, Iterator
from heapq import heappop, heappush
from itertools import count
from typing import Literal, NamedTuple, TypeAlias

from guideforce.inference.signatures import Signature
from guideforce.witness.cycles import Route
from guideforce.witness.derivations import Derivation
from guideforce.witness.observers import Place, Watch

_FREE_VISITS = 20_000
"""For all roots together."""
_OWN_VISITS = 10
"""For each root after that."""

Kind: TypeAlias = Literal["forbidden", "unfinished", "infinite", "silent"]


class Violation(NamedTuple):
    kind: Kind
    place: Place | None
    """The forbidden event, or the one that left a debt before the cycle, if there is one."""
    prefix: Route
    cycle: Route = ()
    ending: Literal["", "returns", "throws", "halts"] = ""


class Visit(NamedTuple):
    """A signature that has been entered and not left."""

    signature: Signature
    watch: Watch
    call: Place
    """For library code, the call in the application that led here."""


class Inside(NamedTuple):
    """What goes wrong in a visit itself, and the ways to the callees in which something does."""

    violations: list[Violation]
    calls: dict[Visit, Derivation]


class Descent:
    def __init__(self, look_inside: Callable[[Visit], Inside]) -> None:
        self.has_left_out = False
        self._look_inside = look_inside
        self._insides: dict[Visit, Inside] = {}
        self._shown: set[Hashable] = set()
        self._shortcuts: dict[Visit, Violation] = {}
        self._visits = 0

    def violations(self, start: Visit) -> Iterator[Violation]:
        serial = count(1)
        queue: list[tuple[int, int, tuple[Visit, ...], Route]] = [(0, 0, (start,), ())]
        seen: set[Visit] = set()
        blamed: set[Place | None] = set()
        while queue:
            cost, _, visits, route = heappop(queue)
            visit = visits[-1]
            if visit in seen:
                continue
            seen.add(visit)
            found, calls = self._visit(visit, blamed, has_room=len(seen) <= _OWN_VISITS)
            for each in found:
                violation = each._replace(prefix=route + each.prefix)
                for depth, above in enumerate(() if blamed else visits):
                    self._shortcuts[above] = violation._replace(prefix=violation.prefix[depth:])
                blamed |= {None, violation.place}
                yield violation
            for deeper, leg in calls.items():
                if deeper not in seen:
                    way = (*visits, deeper), (*route, leg)
                    heappush(queue, (cost + leg.cost, next(serial), *way))

    def _visit(self, visit: Visit, blamed: set[Place | None], *, has_room: bool) -> Inside:
        signature, (states, debt, excused), call = visit
        likeness = signature, states, bool(debt), excused, call
        self._visits += 1
        is_surplus = likeness in self._shown and not has_room and self._visits > _FREE_VISITS
        if is_surplus and (debt in blamed or visit in self._shortcuts):
            self.has_left_out = True
            return Inside([] if debt in blamed else [self._shortcuts[visit]], {})
        self._shown.add(likeness)
        if visit not in self._insides:
            self._insides[visit] = self._look_inside(visit)
        return self._insides[visit]
