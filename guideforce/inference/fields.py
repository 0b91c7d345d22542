"""The field typing F: what the fields of shared objects may hold, at any time and in any thread.

An object is *exposed* once code that is not analysed may have it. From then on `Unknown` stands
for it too, its fields that are not final may hold anything, and all that it holds is exposed.
That is how a write through an unknown reference reaches every region that it may alias.
"""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from guideforce.fj.program import Program
from guideforce.fj.syntax import CONTENT, ELEMENT
from guideforce.inference import taint
from guideforce.inference.cells import CALLBACKS, TAINTS, Cell, Dependencies, Readers, fill, link
from guideforce.inference.regions import CreatedAt, Region, Regions, Unknown, Value
from guideforce.inference.taint import Taints
from guideforce.names import BOXES, OBJECT, THROWABLE, Field, MethodRef, is_array, zero

PLAIN, SOME, REST, ALL = "", "*", "rest", "all"
_ARRAYS = [f"{element}[]" for element in (OBJECT, *BOXES)]


class Key(NamedTuple):
    field: Field
    part: str = PLAIN
    """A constant key; or SOME, one that is not known; or REST, those that were not set apart."""


class Holder(Cell):
    """The fields of one region."""

    __slots__ = ("cells", "defined", "exposed", "growth_readers", "lasting_readers", "lasts")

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


class View(Cell):
    """The unknown objects that one of a given type may be."""

    __slots__ = ("members",)

    def __init__(self, empty: Value) -> None:
        super().__init__(empty)
        self.members: dict[Holder, None] = {}


class FieldTyping:
    def __init__(
        self, program: Program, regions: Regions, dependencies: Dependencies, most_regions: int
    ) -> None:
        self.holders: dict[CreatedAt, Holder] = {}
        self.sharing_early: set[MethodRef] = set()
        """The methods whose objects are shared before a return has named them after a call."""
        self.merges_origins = False
        self.statics = Holder(regions.empty)
        self._program = program
        self._regions = regions
        self._dependencies = dependencies
        self._most_regions = most_regions
        self._unknown: dict[str, Holder] = {}
        self._filled_below: dict[str, list[str]] = {}
        self._views_below: dict[str, list[str]] = {}
        self._callback_bits: dict[Region, int] = {}
        self._callback_sets: dict[int, Value] = {}
        self._own_callbacks: dict[Value, int] = {}
        self._nodes_of: dict[Value, list[Cell]] = {}
        self._retyped: dict[tuple[Value, str], list[Cell]] = {}
        self._views: dict[str, View] = {}
        self._widened: set[Cell] = set()
        self._exposed_classes: set[str] = set()
        self._exposed_below: dict[str, tuple[str, ...]] = {}
        self._class_readers: dict[str, Readers] = {}
        self._merged = Cell(regions.empty)
        """Has the callbacks that `Unknown(Object)` has come to stand for."""
        self._merged.on_fill = self._list_merged
        self._listed = 0
        link(self._merged, self._view(OBJECT), dependencies, CALLBACKS)

    @property
    def is_tangled(self) -> bool:
        """Whether any call on an object of no known type may run a great many callbacks."""
        return bool(self._listed)

    def add_object(self, region: CreatedAt, fields: Iterable[tuple[Key, Value]]) -> None:
        """An object becomes shared, with what its fields hold at that moment."""
        holder = self._holder(region)
        if not (region.context or region.once or self._program.is_subtype(region.type, THROWABLE)):
            self.sharing_early.add(region.method)
        keys = []
        for key, value in fields:
            keys.append(key)
            self._store(holder, key, value)
        defined = frozenset(keys) if holder.defined is None else holder.defined.intersection(keys)
        if defined != holder.defined:
            holder.defined = defined
            self._dependencies.changed(holder.readers)

    def write(self, region: CreatedAt | Unknown, key: Key, value: Value) -> None:
        if isinstance(region, Unknown):
            self.expose(value)
            if key.field != CONTENT:
                self._make_last(value)
            is_some_array = key.field == ELEMENT and not is_array(region.type)
            for type_ in _ARRAYS if is_some_array else [key.field.owner or region.type]:
                self._store_unknown(type_, key, value)
            return
        holder = self._holder(region)
        if key.field.final and key.field.owner:  # It was shared before its constructor got here.
            value = self._regions.join(value, self._regions.constant(zero(key.field.type)))
        self._store(holder, key, value)

    def write_static(self, field: Field, value: Value) -> None:
        self._store(self.statics, Key(field), value)

    def read_static(self, field: Field) -> Value:
        return self._value(self._cell(self.statics, Key(field)))

    def read(self, region: CreatedAt, key: Key) -> Value:
        holder = self._holder(region)
        self._dependencies.watch(holder.readers)
        is_defined = key in (holder.defined or ())
        cells = self._cells(holder, key, rest=not is_defined)
        is_kept_up = is_defined and not key.field.owner and self._program.is_stable(key.field)
        if holder.exposed and not key.field.final and not is_kept_up:
            # Unknown code may have moved what it holds to another index or key.
            moved = key if key.part == PLAIN else Key(key.field, ALL)
            held = self._taints([self._cell(holder, moved), self._cell(holder, Key(CONTENT))])
            return self.read_unknown(region.type, key, held)
        value = self._regions.empty
        if key.part == PLAIN and not is_defined:
            value = self._regions.constant(zero(key.field.type))
            if holder.exposed and key.field.owner:  # Its constructor may know it only as Unknown.
                value = self._regions.join(value, self.read_final(key.field))
        for cell in cells:
            value = self._regions.join(value, self._value(cell))
        return value

    def read_unknown(self, type_: str, key: Key, taints: Taints) -> Value:
        """A field of an unknown object, which itself has the given taint."""
        field = key.field
        if not field.owner and field.type in BOXES:
            return self._regions.some(field.type)
        key = Key(field, SOME) if field == ELEMENT else key
        view = self._view(type_)
        self._dependencies.watch(view.readers)
        cells = [self._cell(member, Key(CONTENT)) for member in view.members]
        for holder in [self._unknown_holder(field.owner)] if field.owner else [*view.members]:
            cells += self._cells(holder, key, rest=False)
        result = type_[:-2] if field == ELEMENT and is_array(type_) else field.type
        return self._regions.some(result, taint.join(taints, self._taints(cells)), nullable=True)

    def read_final(self, field: Field) -> Value:
        """All that constructors have stored in a final field of an unknown object."""
        return self._value(self._cell(self._unknown_holder(field.owner), Key(field)))

    def snapshot(self, region: CreatedAt) -> list[tuple[Key, Value]] | None:
        """The fields of an object of the region; None if they are not known."""
        holder = self._holder(region)
        self._dependencies.watch(holder.growth_readers)
        self._dependencies.watch(holder.readers)
        if holder.exposed:
            return None
        keys = {Key(f, REST if index in (SOME, ALL) else index) for f, index in holder.cells}
        return [(key, self.read(region, key)) for key in sorted(keys)]

    def held_taints(self, value: Value) -> Taints:
        """The taint of a value and of all that it holds."""
        return taint.join(value.taints, self._taints(self._nodes(value)))

    def held_callbacks(self, value: Value) -> Value:
        """Past the bound on regions they are merged for good, so that none need be watched."""
        found, nodes = self._callbacks_in(value), self._nodes(value)
        for node in nodes:
            found |= node.callbacks
        if found.bit_count() > self._most_regions:
            self._pass_callbacks(value, self._merged)
            return self._regions.some(OBJECT)
        for node in nodes:
            self._dependencies.watch(node.callback_readers)
        if found not in self._callback_sets:
            self._callback_sets[found] = self._callbacks(found)
        return self._callback_sets[found]

    def expose(self, value: Value) -> None:
        pending = list(value.regions)
        while pending:
            region = pending.pop()
            if not isinstance(region, CreatedAt) or (holder := self._holder(region)).exposed:
                continue
            holder.exposed = True
            self._dependencies.changed(holder.readers)
            if region.type not in self._exposed_classes:
                self._expose_class(region.type)
            if not self._program.is_immutable(region.type):
                link(self._view(region.type), holder, self._dependencies)
            for key, cell in list(holder.cells.items()):
                pending += cell.value.regions
                self._write_through(holder, key, cell.value)
                if key.field.owner:
                    self._store_unknown(key.field.owner, key, cell.value)

    def lasts(self, region: CreatedAt) -> bool:
        holder = self._holder(region)
        self._dependencies.watch(holder.lasting_readers)
        return holder.lasts

    def _make_last(self, value: Value) -> None:
        pending = list(value.regions)
        for region in pending:
            if isinstance(region, CreatedAt) and not (holder := self._holder(region)).lasts:
                holder.lasts = True
                self._dependencies.changed(holder.lasting_readers)
                cells = (cell for key, cell in holder.cells.items() if key.field != CONTENT)
                pending += [held for cell in cells for held in cell.value.regions]

    def is_exposed(self, class_name: str) -> bool:
        if class_name not in self._exposed_classes:
            self._dependencies.watch(self._class_readers.setdefault(class_name, {}))
        return class_name in self._exposed_classes

    def exposed_library_classes(self, type_: str) -> tuple[str, ...]:
        """Those below the type. Their models may differ from the type's own."""
        self._dependencies.watch(self._class_readers.setdefault(type_, {}))
        return self._exposed_below.get(type_, ())

    def _expose_class(self, name: str) -> None:
        self._exposed_classes.add(name)
        self._dependencies.changed(self._class_readers.get(name, {}))
        if not self._program.is_application(name):
            for above in self._program.supertypes(name):
                if above != OBJECT:
                    self._exposed_below[above] = (*self._exposed_below.get(above, ()), name)
                    self._dependencies.changed(self._class_readers.get(above, {}))

    def weaken(self, value: Value) -> Value:
        """WEAK: the value with `Unknown` in place of each region of created objects."""
        created = [region for region in value.regions if isinstance(region, CreatedAt)]
        if not created:
            return value
        # The fields of application objects are found through their class; what library objects
        # hold is not, so it has to travel with the value.
        library = [each for each in created if not self._program.is_application(each.type)]
        taints = taint.join(value.taints, self.held_taints(self._regions.of(library)))
        for region in library:
            self._pass_callbacks(self._regions.single(region), self._view(region.type))
        return self._regions.of(self._weakened(value).regions, taints)

    def retype(self, value: Value, type_: str, *, nullable: bool) -> Value:
        """WEAK at its widest: any object of a type that the value is known to have."""
        nodes = self._retyped.get((value, type_))
        if nodes is None:
            self.expose(value)
            if not self._program.is_application(type_):
                self._pass_callbacks(value, self._view(type_))
            # What an object holds is found through its own classes, but not through other types.
            nodes = [] if self._program.is_own_class(type_) else self._nodes(value)
            nodes = [node for node in nodes if node is not self._views.get(type_)]
            self._retyped[value, type_] = nodes
        taints = taint.join(value.taints, self._taints(nodes)) if nodes else value.taints
        return self._regions.some(type_, taints, nullable=nullable)

    def _pass_callbacks(self, value: Value, cell: Cell) -> None:
        """Library code can reach through the cell what it can through the value, now or later."""
        if own := self._callbacks_in(value) & ~cell.callbacks:
            fill(cell, (), own, self._dependencies)
        for node in self._nodes(value):
            link(node, cell, self._dependencies, CALLBACKS)

    def _list_merged(self) -> None:
        """Their callbacks are not among the methods of Object, so its dispatch must list them."""
        self._merged.on_fill = self._list_merged
        new, self._listed = self._merged.callbacks & ~self._listed, self._merged.callbacks
        added = self._callbacks(new)
        self.expose(added)
        known = self._exposed_below.get(OBJECT, ())
        names = tuple(dict.fromkeys([*known, *(region.type for region in added.regions)]))
        if names != known:
            self._exposed_below[OBJECT] = names
            self._dependencies.changed(self._class_readers.get(OBJECT, {}))

    def limit(self, value: Value) -> Value:
        return self.weaken(value) if len(value.regions) > self._most_regions else value

    def _weakened(self, value: Value) -> Value:
        self.expose(value)
        regions = [Unknown(r.type) if isinstance(r, CreatedAt) else r for r in value.regions]
        weak = self._regions.of(regions, value.taints)
        if len(weak.regions) <= self._most_regions:
            return weak
        kept = [region for region in weak.regions if not isinstance(region, Unknown)]
        self._pass_callbacks(value, self._merged)
        return self._regions.of([*kept, Unknown(OBJECT)], value.taints)

    def _store(self, holder: Holder, key: Key, value: Value) -> None:
        if holder.exposed:
            self.expose(value)
            self._write_through(holder, key, value)
            if key.field.owner and holder is not self.statics:
                self._store_unknown(key.field.owner, key, value)
        if holder.lasts and key.field != CONTENT:
            self._make_last(value)
        for cell in self._written(holder, key):
            self._hold(cell, value)
            if self._grow(cell, value):
                self._dependencies.changed(holder.growth_readers)

    def _write_through(self, view: Holder, key: Key, value: Value) -> None:
        """What unknown code puts into a library's view or wrapper may end up behind it."""
        if key.part == PLAIN and not key.field.owner and key.field != CONTENT:
            for region in value.regions:
                if isinstance(region, CreatedAt) and not self._program.is_application(region.type):
                    behind = self._cell(self._holder(region), Key(CONTENT))
                    link(self._cell(view, Key(CONTENT)), behind, self._dependencies, TAINTS)

    def _store_unknown(self, type_: str, key: Key, value: Value) -> None:
        for cell in self._written(self._unknown_holder(type_), key):
            self._hold(cell, value)
            if key.field.final:
                self._grow(cell, value)

    def _written(self, holder: Holder, key: Key) -> list[Cell]:
        keys = [key] if key.part == PLAIN else [key, Key(key.field, ALL)]
        return [self._cell(holder, each) for each in keys]

    def _grow(self, cell: Cell, value: Value) -> bool:
        old = cell.value
        new = self._regions.widen(old, self._weakened(value) if cell in self._widened else value)
        if cell not in self._widened and len(new.regions) > self._most_regions:
            self._widened.add(cell)
            new = self._weakened(new)
        if new is not old:
            cell.value = new
            self._dependencies.changed(cell.readers)
        return new is not old

    def _hold(self, cell: Cell, value: Value) -> None:
        taint.need_origins(value.taints)
        callbacks = self._callbacks_in(value)
        if value.taints or callbacks:
            taints = taint.merged(value.taints) if self.merges_origins else value.taints
            fill(cell, taints, callbacks, self._dependencies)
        for node in self._nodes(value):
            link(node, cell, self._dependencies)

    def _callbacks(self, bits: int) -> Value:
        return self._regions.of(region for region, bit in self._callback_bits.items() if bits & bit)

    def _callbacks_in(self, value: Value) -> int:
        if value not in self._own_callbacks:
            bits, found = self._callback_bits, 0
            for region in value.regions:
                is_object = isinstance(region, CreatedAt | Unknown)
                is_ours = is_object and self._program.is_application(region.type)
                if is_ours and self._program.calls_back(region.type):
                    found |= bits.setdefault(region, 1 << len(bits))
            self._own_callbacks[value] = found
        return self._own_callbacks[value]

    def _nodes(self, value: Value) -> list[Cell]:
        if value not in self._nodes_of:
            nodes: list[Cell] = []
            for region in value.regions:
                if isinstance(region, CreatedAt):
                    nodes.append(self._holder(region))
                elif isinstance(region, Unknown) and not self._program.is_immutable(region.type):
                    nodes.append(self._view(region.type))
            self._nodes_of[value] = nodes
        return self._nodes_of[value]

    def _value(self, cell: Cell) -> Value:
        self._dependencies.watch(cell.readers)
        if cell in self._widened:
            return self._regions.of(cell.value.regions, self._taints([cell]))
        return cell.value

    def _taints(self, cells: Iterable[Cell]) -> Taints:
        taints: Taints = ()
        for cell in cells:
            self._dependencies.watch(cell.taint_readers)
            taints = taint.join(taints, cell.taints)
        return taints

    def _cells(self, holder: Holder, key: Key, *, rest: bool) -> list[Cell]:
        if key.part in (PLAIN, SOME):
            return [self._cell(holder, key if key.part == PLAIN else Key(key.field, ALL))]
        indices = (key.part, SOME, REST) if rest else (key.part, SOME)
        return [self._cell(holder, Key(key.field, index)) for index in indices]

    def _cell(self, holder: Holder, key: Key) -> Cell:
        cell = holder.cells.get(key)
        if cell is None:
            cell = holder.cells[key] = Cell(self._regions.empty)
            cell.parents[holder] = TAINTS if key.field.owner else TAINTS | CALLBACKS
        return cell

    def _holder(self, region: CreatedAt) -> Holder:
        holder = self.holders.get(region)
        if holder is None:
            holder = self.holders[region] = Holder(self._regions.empty)
        return holder

    def _unknown_holder(self, type_: str) -> Holder:
        holder = self._unknown.get(type_)
        if holder is None:
            holder = self._unknown[type_] = Holder(self._regions.empty)
            holder.on_fill = partial(self._publish, type_)
        return holder

    def _view(self, type_: str) -> View:
        view = self._views.get(type_)
        if view is None:
            view = self._views[type_] = View(self._regions.empty)
            for other in self._related(type_, self._views_below, self._filled_below):
                self._show(other, type_)
        return view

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
        view, holder = self._views[read], self._unknown[written]
        if holder not in view.members:
            view.members[holder] = None
            self._dependencies.changed(view.readers)
            link(holder, view, self._dependencies)
