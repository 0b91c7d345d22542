"""Into how many parts the entries are cut. It depends on the program alone, so results do too."""

from collections.abc import Iterable
from functools import cache
from itertools import groupby
from typing import NamedTuple

from guideforce.graphs import reachable
from guideforce.inference.bounds import Bounds, Scale
from guideforce.jimple.classes import ClassInfo
from guideforce.link.classes import Classes
from guideforce.link.entries import Plan

SCOUT = -1
"""The number of a part that is typed before the others, and repeats a few of their entries."""


class Part(NamedTuple):
    job: int
    number: int
    among: int
    chosen: tuple[int, ...] = ()
    """The scout's entries."""

    def of(self, plan: Plan) -> Plan:
        """Entries are in the order of their names, so a package mostly stays together."""
        if self.number == SCOUT:
            every = [*plan.entries, *plan.others]
            return Plan([], plan.world, [every[index] for index in self.chosen])
        entries, total = len(plan.entries), len(plan.entries) + len(plan.others)
        start, end = (total * each // self.among for each in (self.number, self.number + 1))
        others = plan.others[max(start - entries, 0) : max(end - entries, 0)]
        return Plan(plan.entries[start:end], plan.world, others)


def count_parts(plan: Plan, classes: Classes, bounds: Bounds) -> int:
    """Code that several parts reach is typed in each, so there must be little of it."""
    inputs = classes.hierarchy.inputs
    if bounds.scale != Scale.WHOLE or _methods(inputs.values()) < 2 * bounds.part_methods:
        return 1
    uses = _Uses(classes)
    whole = uses.reached(plan)
    count = min(_methods(whole) // bounds.part_methods, len(plan.entries) + len(plan.others))
    while count > 1:
        parts = (uses.reached(Part(0, number, count).of(plan)) for number in range(count))
        if sum(map(_size, parts)) <= bounds.most_overlap * _size(whole):
            return count
        count //= 2
    return 1


def scout_for(part: Part, plan: Plan, classes: Classes) -> Part:
    """Has each entry that brings a library call which none before it made, up to a part's worth."""
    inputs, every = classes.hierarchy.inputs, [*plan.entries, *plan.others]
    seen: set[str] = set()
    chosen: list[int] = []
    for owner, entries in groupby(range(len(every)), key=lambda index: every[index].owner):
        new = [call for call in owner.calls if call not in seen]
        seen.update(new)
        if any(call.partition("#")[0] not in inputs for call in new):
            chosen += entries
    return part._replace(number=SCOUT, chosen=tuple(chosen[: len(every) // part.among]))


def _methods(classes: Iterable[ClassInfo]) -> int:
    return sum(len(info.methods) for info in classes)


def _size(classes: Iterable[ClassInfo]) -> int:
    return sum(len(info.methods) + len(info.calls) for info in classes)


class _Uses:
    """An estimate, from declarations, of the classes whose code may run. No verdict rests on it."""

    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._inputs = classes.hierarchy.inputs
        self._declaring: dict[str, set[ClassInfo]] = {}
        for info in self._inputs.values():
            for method in (each for each in info.methods if each.is_virtual):
                self._declaring.setdefault(method.ref.name, set()).add(info)
        self._called = cache(self._find_called)

    def reached(self, plan: Plan) -> list[ClassInfo]:
        owners: list[ClassInfo | str] = [entry.owner for entry in (*plan.entries, *plan.others)]
        nodes = reachable(owners, self._successors)
        return [node for node in nodes if isinstance(node, ClassInfo)]

    def _successors(self, node: ClassInfo | str) -> Iterable[ClassInfo | str]:
        """Calls are nodes too, as many classes make the same one."""
        if isinstance(node, str):
            return self._called(node)
        return *node.calls, *filter(None, map(self._inputs.get, node.parents))

    def _find_called(self, call: str) -> list[ClassInfo]:
        owner, _, name = call.partition("#")
        named = [self._inputs[owner]] if owner in self._inputs else []
        declaring = self._declaring.get(name)
        return [*named, *declaring.intersection(self._classes.below(owner))] if declaring else named
