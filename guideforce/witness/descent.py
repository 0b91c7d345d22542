"""Goes down the calls from the roots, and brings each violation back up to those that reach it.

In a large library nearly every root may reach nearly every fault. A fault is then given only to
the roots that are nearest to it. Every fault is given to some root, and every root that reaches a
fault gets one.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from heapq import heapify, heappop, heappush
from itertools import count, islice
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
_UNLIKELY_COST = 20

Kind: TypeAlias = Literal["forbidden", "unfinished", "infinite", "silent"]


class Violation(NamedTuple):
    kind: Kind
    place: Place | None
    """The forbidden event, or the one that left an obligation before the cycle, if there is one."""
    prefix: Route
    cycle: Route = ()
    ending: Literal["", "returns", "throws", "halts"] = ""
    is_likely: bool = True
    """Not so a recursion, or a loop that works through something: most of those do end."""
    event: str = ""
    """The one that is forbidden."""
    may_end: bool = False
    """The cycle has a way out, and is only not proved to take it."""

    @property
    def fault(self) -> "Fault":
        return self.kind, self.place, self.event

    @property
    def cost(self) -> int:
        return route_cost(self.prefix + self.cycle) + _UNLIKELY_COST * (
            self.may_end + (not self.is_likely)
        )

    @property
    def is_placed(self) -> bool:
        """If not, it is a caller's obligation, or is in library code and blamed on the call."""
        return self.place is None or self.place.source is not None


class Visit(NamedTuple):
    """A signature that has been entered and not left."""

    signature: Signature
    watch: Watch


class Call(NamedTuple):
    visit: Visit
    obligation: Place | None
    """The caller's."""
    place: Place | None
    """Where it is made, if the callee is library code."""


class Inside(NamedTuple):
    """What goes wrong in a visit itself, and the ways to the callees in which something does."""

    violations: list[Violation]
    calls: dict[Call, Derivation]


class _Node:
    """A visit, with the calls that lead to it."""

    def __init__(self, visit: Visit, *, is_root: bool) -> None:
        self.visit = visit
        self.is_root = is_root
        self.callers: list[_Caller] = []
        self.nearest: Route | None = None
        """The shortest way to it, from any root."""


class _Caller:
    def __init__(self, node: _Node, call: Call, leg: Derivation) -> None:
        self.node = node
        self.call = call
        self.leg = leg
        self.cost = leg.cost


class _Ascent:
    """A violation on its way up. The route is spelt out only where it is wanted."""

    def __init__(
        self, node: _Node, origin: Violation, step: "tuple[_Caller, _Ascent] | None"
    ) -> None:
        self.node = node
        self.origin = origin
        self._step = step

    def found(self) -> "_Found":
        way, step = [], self._step
        while step is not None:
            way.append(step[0].leg)
            step = step[1]._step
        return self.node, self.origin._replace(prefix=(*way, *self.origin.prefix))


Fault: TypeAlias = tuple[Kind, Place | None, str]
_Found: TypeAlias = tuple[_Node, Violation]


class Descent:
    def __init__(self, look_inside: Callable[[Visit], Inside], roots: Collection[Visit]) -> None:
        """The roots all have the same watch."""
        self.abridged: set[str] = set()
        """The events whose faults were not given to all the roots that reach them."""
        self._roots = {root: _Node(root, is_root=True) for root in roots}
        self._found: list[_Found] = []
        self._work = 0
        self._explore(look_inside)

    def violations(self) -> dict[Visit, list[Violation]]:
        """For each root: the shortest violation of each kind and place that it is given."""
        given: dict[Visit, list[Violation]] = {root: [] for root in self._roots}
        by_event: dict[str, list[_Found]] = {}
        for node, violation in self._placed():
            by_event.setdefault(violation.event, []).append((node, violation))
        for found in by_event.values():
            for root, violation in self._share_out(found):
                given[root.visit].append(violation)
        return given

    def _share_out(self, found: list[_Found]) -> list[_Found]:
        is_whole, faults = True, _by_fault(found)
        given: list[_Found] = []
        for alike in faults.values():
            limit = self._work + max(_OWN_WORK, _FREE_WORK // len(faults))
            given += self._spread(alike, limit)
            is_whole &= self._work <= limit
        if is_whole:
            return given
        self.abridged.add(found[0][1].event)
        lacking = set(self._roots.values()) - {root for root, _ in given}
        rest = (each.found() for each in self._climb(found) if each.node in lacking)
        return [*given, *islice(rest, len(lacking))]

    def _explore(self, look_inside: Callable[[Visit], Inside]) -> None:
        serial, nodes = count(), dict(self._roots)
        queue: list[tuple[int, int, _Node, Route]]
        queue = [(0, next(serial), node, ()) for node in nodes.values()]
        best = dict.fromkeys(nodes.values(), 0)
        while queue:
            cost, _, node, way = heappop(queue)
            if node.nearest is not None:
                continue
            node.nearest = way
            violations, calls = look_inside(node.visit)
            self._found += [(node, violation) for violation in violations]
            for call, leg in calls.items():
                deeper, further = nodes.get(call.visit), cost + leg.cost
                if deeper is None:
                    deeper = nodes[call.visit] = _Node(call.visit, is_root=False)
                deeper.callers.append(_Caller(node, call, leg))
                if further < best.get(deeper, further + 1):
                    best[deeper] = further
                    heappush(queue, (further, next(serial), deeper, (*way, leg)))

    def _spread(self, found: list[_Found], limit: int) -> list[_Found]:
        """One fault, for the roots found within the limit on work, or else for the nearest."""
        reached = []
        for ascent in self._climb(found):
            if ascent.node.is_root:
                reached.append(ascent.found())
            if self._work > limit:
                break
        if reached:
            return reached
        whole = (each._replace(prefix=(*(at.nearest or ()), *each.prefix)) for at, each in found)
        nearest = min(whole, key=lambda each: each.cost)
        root = next(iter(self._roots))._replace(signature=nearest.prefix[0].signature)
        return [(self._roots[root], nearest)]

    def _placed(self) -> Iterator[_Found]:
        """Each violation, at the visits that know its place, or else at a root."""
        yield from (each for each in self._found if each[1].is_placed)
        unplaced = _by_fault(each for each in self._found if not each[1].is_placed)
        while unplaced:
            # An obligation may turn out to lie in library code, so the inherited ones go first.
            key = max(unplaced, key=lambda each: each[1] == INHERITED)
            for ascent in self._climb(unplaced.pop(key)):
                node, violation = ascent.found()
                if node.is_root:
                    yield node, violation
                for caller in node.callers:
                    if (place := _seen_from(caller.call, violation.place)) != violation.place:
                        prefix = (caller.leg, *violation.prefix)
                        above = violation._replace(place=place, prefix=prefix)
                        if above.is_placed:
                            yield caller.node, above
                        else:
                            unplaced.setdefault(above.fault, []).append((caller.node, above))

    def _climb(self, found: Iterable[_Found]) -> Iterator[_Ascent]:
        """The nearest of the violations for each visit above, as far as their place stays."""
        queue = [(each.cost, n, _Ascent(at, each, None)) for n, (at, each) in enumerate(found)]
        serial = len(queue)
        heapify(queue)
        seen: set[_Node] = set()
        offered: dict[_Node, int] = {}
        while queue:
            cost, _, ascent = heappop(queue)
            if ascent.node in seen:
                continue
            seen.add(ascent.node)
            self._work += len(ascent.node.callers)
            yield ascent
            place, is_placed = ascent.origin.place, ascent.origin.is_placed
            for caller in ascent.node.callers:
                further = cost + caller.cost
                if further < offered.get(caller.node, further + 1) and (
                    is_placed or _seen_from(caller.call, place) == place
                ):
                    offered[caller.node] = further
                    serial += 1
                    above = _Ascent(caller.node, ascent.origin, (caller, ascent))
                    heappush(queue, (further, serial, above))


def _by_fault(found: Iterable[_Found]) -> dict[Fault, list[_Found]]:
    faults: dict[Fault, list[_Found]] = {}
    for node, violation in found:
        faults.setdefault(violation.fault, []).append((node, violation))
    return faults


def _seen_from(call: Call, place: Place | None) -> Place | None:
    return call.obligation if place == INHERITED else call.place or place
