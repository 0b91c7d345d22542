"""The graph of what holds what. Taint and callbacks flow up its edges as soon as they appear."""

from collections.abc import Callable, Hashable
from typing import TypeAlias

from guideforce.inference import taint
from guideforce.inference.regions import Value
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

    __slots__ = (
        "callback_readers", "callbacks", "on_fill", "parents", "readers", "taint_readers", "taints",
        "value",
    )  # fmt: skip

    def __init__(self, value: Value) -> None:
        self.value = value
        self.readers: Readers = {}
        self.taints: Taints = ()
        """Of all that it holds, however deeply."""
        self.callbacks = 0
        """The application objects that library code can reach from it, a bit for each region."""
        self.taint_readers: Readers = {}
        self.callback_readers: Readers = {}
        self.parents: dict[Cell, bool] = {}
        """What holds it, and whether library code can look through that edge."""
        self.on_fill: Callable[[], None] | None = None
        """Called when it first holds taint or a callback."""


def link(child: Cell, parent: Cell, dependencies: Dependencies, *, visible: bool = True) -> None:
    if parent not in child.parents:
        child.parents[parent] = visible
        if child.taints or child.callbacks:
            fill(parent, child.taints, child.callbacks if visible else 0, dependencies)


def fill(cell: Cell, taints: Taints, callbacks: int, dependencies: Dependencies) -> None:
    pending = [(cell, taint.uncertain(taints), callbacks)]
    filled: list[Callable[[], None]] = []
    while pending:
        cell, taints, callbacks = pending.pop()
        joined = taint.join(cell.taints, taints)
        new = callbacks & ~cell.callbacks
        if joined == cell.taints and not new:
            continue
        if joined != cell.taints:
            cell.taints = joined
            dependencies.changed(cell.taint_readers)
        if new:
            cell.callbacks |= new
            dependencies.changed(cell.callback_readers)
        for parent, visible in cell.parents.items():
            more = new & ~parent.callbacks if visible else 0
            if more or (joined and joined != parent.taints):
                pending.append((parent, joined, more))
        if cell.on_fill:
            filled.append(cell.on_fill)
            cell.on_fill = None
    for action in filled:
        action()
