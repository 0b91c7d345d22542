"""Where the cells are kept: a holder for each region, and for each type of unknown object."""

from functools import partial

from guideforce.fj.program import Program
from guideforce.inference.heap.cells import CALLBACKS, TAINTS, Cell, Dependencies, Readers, link
from guideforce.inference.heap.keys import ALL, PLAIN, REST, SOME, Key
from guideforce.inference.regions import CreatedAt, Unknown
from guideforce.inference.values import Value
from guideforce.names import OBJECT, is_array


class Holder(Cell):
    """The fields of one region."""

    __slots__ = (
        "cells",
        "defined",
        "exposed",
        "growth_readers",
        "inherited",
        "lasting_readers",
        "lasts",
    )

    def __init__(self, empty: Value) -> None:
        super().__init__(empty)
        self.cells: dict[Key, Cell] = {}
        self.defined: frozenset[Key] | None = None
        """The fields that every object had set by the time that it was shared."""
        self.exposed = False
        self.growth_readers: Readers = {}
        self.lasts = False
        """A static field or an unknown object holds it, so that it outlives the entry point."""
        self.lasting_readers: Readers = {}
        self.inherited: Cell = self
        """Has what library code keeps in it: all, unless its class is the application's."""

    def cell(self, key: Key) -> Cell:
        cell = self.cells.get(key)
        if cell is None:
            cell = self.cells[key] = Cell(self.value)
            cell.parents[self] = TAINTS if key.field.owner else TAINTS | CALLBACKS
            if not key.field.owner:
                cell.parents[self.inherited] = TAINTS | CALLBACKS
        return cell

    def written(self, key: Key) -> list[Cell]:
        keys = [key] if key.part == PLAIN else [key, Key(key.field, ALL)]
        return [self.cell(each) for each in keys]

    def read(self, key: Key, *, rest: bool) -> list[Cell]:
        if key.part in (PLAIN, SOME):
            return [self.cell(key if key.part == PLAIN else Key(key.field, ALL))]
        indices = (key.part, SOME, REST) if rest else (key.part, SOME)
        return [self.cell(Key(key.field, index)) for index in indices]


class View(Cell):
    """The unknown objects that one of a given type may be."""

    __slots__ = ("cells", "members")

    def __init__(self, empty: Value) -> None:
        super().__init__(empty)
        self.members: dict[Holder, None] = {}
        self.cells: dict[Key, Cell] = {}
        """For each key that is read, the taint that any member has there."""


class Holders:
    def __init__(self, program: Program, empty: Value, dependencies: Dependencies) -> None:
        self.by_region: dict[CreatedAt, Holder] = {}
        self.views: dict[str, View] = {}
        self._program = program
        self._empty = empty
        self._dependencies = dependencies
        self.by_type: dict[str, Holder] = {}
        self._filled_below: dict[str, list[str]] = {}
        self._views_below: dict[str, list[str]] = {}
        self._nodes: dict[Value, list[Cell]] = {}

    def of(self, region: CreatedAt) -> Holder:
        holder = self.by_region.get(region)
        if holder is None:
            holder = self.by_region[region] = Holder(self._empty)
            if self._program.is_application(region.type):
                holder.inherited = Cell(self._empty)
        return holder

    def unknown(self, type_: str) -> Holder:
        """Has what is written through references of the type."""
        holder = self.by_type.get(type_)
        if holder is None:
            holder = self.by_type[type_] = Holder(self._empty)
            holder.on_fill = partial(self._publish, type_)
        return holder

    def view(self, type_: str) -> View:
        """Has what can be read through references of the type."""
        view = self.views.get(type_)
        if view is None:
            view = self.views[type_] = View(self._empty)
            for other in self._related(type_, self._views_below, self._filled_below):
                self._show(other, type_)
        return view

    def seen(self, type_: str, key: Key) -> Cell:
        """Has the taint that a read of the key gets through a reference of the type."""
        view = self.view(type_)
        cell = view.cells.get(key)
        if cell is None:
            cell = view.cells[key] = Cell(self._empty)
            for member in list(view.members):
                self._gather(member, key, cell)
        return cell

    def nodes(self, value: Value) -> list[Cell]:
        """The cells that have all that the value's objects hold."""
        nodes = self._nodes.get(value.clean)
        if nodes is None:
            nodes = self._nodes[value.clean] = []
            for region in value.regions:
                if type(region) is CreatedAt:
                    nodes.append(self.of(region))
                elif type(region) is Unknown and not self._program.is_immutable(region.type):
                    nodes.append(self.view(region.type))
        return nodes

    def _publish(self, type_: str) -> None:
        for other in self._related(type_, self._filled_below, self._views_below):
            self._show(type_, other)

    def _related(
        self, type_: str, own: dict[str, list[str]], others: dict[str, list[str]]
    ) -> list[str]:
        """Enters the type in one index, and gives the types in the other that are above or below.

        Two unknown objects may be one if their types are so related. All arrays share one entry.
        """
        program = self._program
        above = [OBJECT] if type_ == OBJECT else [*program.supertypes(type_)][:-1]
        above += ["[]"] * is_array(type_)
        for each in above:
            own.setdefault(each, []).append(type_)
        found = [*others.get(type_, ()), *(each for each in above if each in others.get(each, ()))]
        for other in others.get("[]", ()) if is_array(type_) else ():
            if program.is_subtype(type_, other) or program.is_subtype(other, type_):
                found.append(other)
        return found

    def _show(self, written: str, read: str) -> None:
        view, holder = self.views[read], self.by_type[written]
        if holder not in view.members:
            view.members[holder] = None
            link(holder, view, self._dependencies)
            for key, cell in view.cells.items():
                self._gather(holder, key, cell)

    def _gather(self, member: Holder, key: Key, into: Cell) -> None:
        for cell in member.read(key, rest=False):
            link(cell, into, self._dependencies, TAINTS)
