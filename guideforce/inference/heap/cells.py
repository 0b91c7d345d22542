"""The graph of what holds what. Taint and callbacks flow up its edges as soon as they appear."""

from collections.abc import Callable, Hashable
from typing import TypeAlias

from guideforce.inference import taint
from guideforce.inference.regions import Taints
from guideforce.inference.values import Value

Readers: TypeAlias = dict[Hashable, None]

TAINTS, CALLBACKS = 1, 2
"""What an edge carries. Library code does not look through the application's fields."""


class Dependencies:
    """Records which typing read which fact, and has it done again when the fact changes."""

    def __init__(self, wake: Callable[[Hashable], None], *, puts_off: bool = False) -> None:
        self.reader: Hashable = None
        self.put_off: dict[Cell, int] | None = {} if puts_off else None
        """Callbacks that cells are still to get. Many travel as fast as one."""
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
        "callback_readers", "callbacks", "is_widened", "on_fill", "parents", "readers",
        "taint_readers", "taints", "value",
    )  # fmt: skip

    def __init__(self, value: Value) -> None:
        self.value = value
        self.is_widened = False
        """It has had too many regions, so objects are weakened as they are stored."""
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
    if taints:
        _fill_taints(cell, taint.uncertain(taints), dependencies)
    if not callbacks & ~cell.callbacks:
        return
    if dependencies.put_off is None:
        _fill_callbacks({cell: callbacks}, dependencies)
    else:
        dependencies.put_off[cell] = dependencies.put_off.get(cell, 0) | callbacks


def catch_up(dependencies: Dependencies) -> None:
    while dependencies.put_off:
        pending, dependencies.put_off = dependencies.put_off, {}
        _fill_callbacks(pending, dependencies)


def _fill_taints(cell: Cell, taints: Taints, dependencies: Dependencies) -> None:
    pending, filled = [(cell, taints)], []
    while pending:
        cell, taints = pending.pop()
        joined = taint.join(cell.taints, taints)
        if joined != cell.taints:
            cell.taints = joined
            dependencies.changed(cell.taint_readers)
            filled.append(cell)
            for parent, flow in cell.parents.items():
                if flow & TAINTS and joined != parent.taints:
                    pending.append((parent, joined))
    _announce(filled)


def _fill_callbacks(pending: dict[Cell, int], dependencies: Dependencies) -> None:
    filled = []
    while pending:
        batch, pending = pending, {}
        for cell, callbacks in batch.items():
            if new := (callbacks | pending.pop(cell, 0)) & ~cell.callbacks:
                cell.callbacks |= new
                dependencies.changed(cell.callback_readers)
                filled.append(cell)
                for parent, flow in cell.parents.items():
                    if flow & CALLBACKS and new & ~parent.callbacks:
                        pending[parent] = pending.get(parent, 0) | new
    _announce(filled)


def _announce(filled: list[Cell]) -> None:
    for cell in filled:
        if action := cell.on_fill:
            cell.on_fill = None
            action()
