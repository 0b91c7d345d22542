"""Into how many parts the entries are cut. It depends on the program alone, so results do too."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from guideforce.inference.bounds import Bounds, Scale
from guideforce.jimple.classes import ClassInfo
from guideforce.link.classes import Classes
from guideforce.link.entries import Plan
from guideforce.link.uses import Uses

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


def count_parts(plan: Plan, uses: Uses, bounds: Bounds) -> int:
    """Code that several parts reach is typed in each, so there must be little of it."""
    if bounds.scale != Scale.WHOLE:
        return 1
    whole = uses.reached(plan)
    methods = sum(len(info.methods) for info in whole)
    count = min(methods // bounds.part_methods, len(plan.entries) + len(plan.others))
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


def _size(classes: Iterable[ClassInfo]) -> int:
    return sum(len(info.methods) + len(info.calls) for info in classes)
