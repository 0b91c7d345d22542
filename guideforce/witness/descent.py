"""Goes down the calls from each root, nearest first, to the violations below it.

In a large library nearly every root may reach nearly every fault. Once that has cost too much, a
root leaves out what an earlier root has shown. Each root keeps at least one violation.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import cache
from heapq import heappop, heappush
from itertools import count
from typing import Literal, NamedTuple, TypeAlias

from guideforce.inference.signatures import Signature
from guideforce.witness.cycles import Route
from guideforce.witness.derivations import Derivation
from guideforce.witness.observers import Place, Watch

_FREE_WORK = 30_000
"""Visits and calls, for all roots together."""
_OWN_VISITS = 6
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
        self._look_inside = cache(look_inside)
        self._shown: set[Hashable] = set()
        self._shortcuts: dict[tuple[Signature, Watch], Violation] = {}
        self._work = 0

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
            is_pressed = self._work > _FREE_WORK and len(seen) > _OWN_VISITS
            found, calls = self._known(visit, blamed) if is_pressed else self._enter(visit)
            for each in found:
                violation = each._replace(prefix=route + each.prefix)
                for depth, above in enumerate(() if violation.place in blamed else visits):
                    below = violation._replace(prefix=violation.prefix[depth:])
                    self._shortcuts.setdefault(above[:2], below)
                blamed |= {None, violation.place}
                yield violation
            for deeper, leg in calls.items():
                if deeper not in seen:
                    way = (*visits, deeper), (*route, leg)
                    heappush(queue, (cost + leg.cost, next(serial), *way))

    def _known(self, visit: Visit, blamed: set[Place | None]) -> Inside:
        """Nothing, or a known way down, for a visit like one that an earlier root has entered."""
        if _likeness(visit) not in self._shown:
            return self._enter(visit)
        shortcut = None if visit.watch.debt in blamed else self._shortcuts.get(visit[:2])
        if not (shortcut or blamed):
            return self._enter(visit)
        self.has_left_out = True
        return Inside([shortcut] if shortcut else [], {})

    def _enter(self, visit: Visit) -> Inside:
        inside = self._look_inside(visit)
        self._shown.add(_likeness(visit))
        self._work += 1 + len(inside.calls)
        return inside


def _likeness(visit: Visit) -> Hashable:
    return visit.signature, visit.watch.states, bool(visit.watch.debt), visit.watch.excused
