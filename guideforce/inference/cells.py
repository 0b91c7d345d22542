"""The graph of what holds what. Taint and callbacks flow up its edges as soon as they appear."""

from collections.abc import Callable, Hashable
from typing import TypeAlias

from guideforce.inference import taint
from guideforce.inference.regions import Value
from guideforce.inference.taint import Taints

Readers: TypeAlias = dict[Hashable, None]

TAINTS, CALLBACKS = 1, 2
"""What an edge carries. Library code does not look through the application's fields."""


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
        self.parents: dict[Cell, int] = {}
        """What holds it, and what flows there."""
        self.on_fill: Callable[[], None] | None = None
        """Called once, when it next gains taint or a callback."""


def link(
    child: Cell, parent: Cell, dependencies: Dependencies, flow: int = TAINTS | CALLBACKS
) -> None:
    if flow & ~child.parents.get(parent, 0):
        child.parents[parent] = child.parents.get(parent, 0) | flow
        taints = child.taints if flow & TAINTS else ()
        callbacks = child.callbacks if flow & CALLBACKS else 0
        if taints or callbacks:
            fill(parent, taints, callbacks, dependencies)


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
        for parent, flow in cell.parents.items():
            more = new & ~parent.callbacks if flow & CALLBACKS else 0
            passed = joined if flow & TAINTS and joined != parent.taints else ()
            if more or passed:
                pending.append((parent, passed, more))
        if cell.on_fill:
            filled.append(cell.on_fill)
            cell.on_fill = None
    for action in filled:
        action()
