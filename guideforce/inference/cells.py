"""The graph of what holds what. Taint and callbacks flow up its edges as soon as they appear."""

from collections.abc import Callable, Hashable
from typing import TypeAlias

from guideforce.inference import taint
from guideforce.inference.regions import Region, Value
from guideforce.inference.taint import Taints

Readers: TypeAlias = dict[Hashable, None]


class Dependencies:
    """Records which typing read which fact, and has it done again when the fact changes."""

    def __init__(self, wake: Callable[[Hashable], None]) -> None:
        self.reader: Hashable = None
        self._wake = wake

    def watch(self, readers: Readers) -> None:
        readers[self.reader] = None

    def changed(self, readers: Readers) -> None:
        for reader in readers:
            self._wake(reader)
        readers.clear()


class Cell:
    """One field of one region, or a whole region."""

    __slots__ = ("callbacks", "content_readers", "on_fill", "parents", "readers", "taints", "value")

    def __init__(self, value: Value) -> None:
        self.value = value
        self.readers: Readers = {}
        self.taints: Taints = ()
        """Of all that it holds, however deeply."""
        self.callbacks: dict[Region, None] = {}
        """The application objects that library code can reach from it."""
        self.content_readers: Readers = {}
        self.parents: dict[Cell, bool] = {}
        """What holds it, and whether library code can look through that edge."""
        self.on_fill: Callable[[], None] | None = None
        """Called when it first holds taint or a callback."""


def link(child: Cell, parent: Cell, dependencies: Dependencies, *, visible: bool = True) -> None:
    if parent not in child.parents:
        child.parents[parent] = visible
        if child.taints or child.callbacks:
            fill(parent, child.taints, list(child.callbacks) if visible else [], dependencies)


def fill(cell: Cell, taints: Taints, callbacks: list[Region], dependencies: Dependencies) -> None:
    pending = [(cell, taint.uncertain(taints), callbacks)]
    filled: list[Callable[[], None]] = []
    while pending:
        cell, taints, callbacks = pending.pop()
        joined = taint.join(cell.taints, taints)
        new = [region for region in callbacks if region not in cell.callbacks]
        if joined == cell.taints and not new:
            continue
        cell.taints = joined
        cell.callbacks.update(dict.fromkeys(new))
        dependencies.changed(cell.content_readers)
        pending += [(p, joined, new if visible else []) for p, visible in cell.parents.items()]
        if cell.on_fill:
            filled.append(cell.on_fill)
            cell.on_fill = None
    for action in filled:
        action()
