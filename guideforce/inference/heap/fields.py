"""The field typing F: what the fields of shared objects may hold, at any time and in any thread.

An object is *exposed* once code that is not analysed may have it. From then on `Unknown` stands
for it too, its fields that are not final may hold anything, and all that it holds is exposed.
That is how a write through an unknown reference reaches every region that it may alias.
"""

from collections.abc import Iterable

from guideforce.fj.program import Program
from guideforce.fj.syntax import CONTENT, ELEMENT
from guideforce.inference import taint
from guideforce.inference.bounds import Bounds, Scale
from guideforce.inference.heap.callbacks import Callbacks
from guideforce.inference.heap.cells import CALLBACKS, TAINTS, Cell, Dependencies, fill, link
from guideforce.inference.heap.exposure import ExposedClasses
from guideforce.inference.heap.holders import Holder, Holders
from guideforce.inference.heap.keys import ALL, PLAIN, REST, SOME, Key
from guideforce.inference.regions import CreatedAt, Taints, Unknown
from guideforce.inference.values import Regions, Value
from guideforce.names import BOXES, OBJECT, THROWABLE, Field, MethodRef, is_array, zero

_CONTENT = Key(CONTENT)
_ARRAYS = [f"{element}[]" for element in (OBJECT, *BOXES)]


class FieldTyping:
    def __init__(
        self,
        program: Program,
        regions: Regions,
        dependencies: Dependencies,
        bounds: Bounds,
        *,
        statics_exposed: bool,
    ) -> None:
        self.holders = Holders(program, regions.empty, dependencies)
        self.exposed_classes = ExposedClasses(program, dependencies)
        self.callbacks = Callbacks(program, regions, self.holders, dependencies, self._list_merged)
        self.sharing_early: set[MethodRef] = set()
        """The methods whose objects are shared before a return has named them after a call."""
        self.statics = Holder(regions.empty)
        self.statics.exposed, self.statics.lasts = statics_exposed, True
        self._program = program
        self.regions = regions
        self.dependencies = dependencies
        self._most_regions = bounds.regions
        self._merges_origins = bounds.scale == Scale.SWAMPED
        self._written: set[object] = set()
        self._exposed: set[Value] = set()
        self._weak: dict[Value, tuple[Value, list[Cell]]] = {}
        self._retyped: dict[tuple[Value, str], list[Cell]] = {}

    def add_object(self, region: CreatedAt, fields: Iterable[tuple[Key, Value]]) -> None:
        """An object becomes shared, with what its fields hold at that moment."""
        holder = self.holders.of(region)
        if not (region.context or region.once or self._program.is_subtype(region.type, THROWABLE)):
            self.sharing_early.add(region.method)
        keys = []
        for key, value in fields:
            keys.append(key)
            self.store(holder, key, value)
        self.define(holder, keys)

    def define(self, holder: Holder, keys: Iterable[Key]) -> None:
        """One of its objects had only these fields set when it was shared."""
        defined = frozenset(keys) if holder.defined is None else holder.defined.intersection(keys)
        if defined != holder.defined:
            holder.defined = defined
            self.dependencies.changed(holder.readers)

    def write(self, base: Value, key: Key, value: Value) -> None:
        """A write takes effect for good, so it need not be repeated."""
        if (write := (base.clean, key, value)) not in self._written:
            for region in base.regions:
                if type(region) is CreatedAt or type(region) is Unknown:
                    self._write(region, key, value)
            self._written.add(write)

    def _write(self, region: CreatedAt | Unknown, key: Key, value: Value) -> None:
        if type(region) is Unknown:
            self.expose(value)
            if key.field != CONTENT:
                self.make_last(value)
            is_some_array = key.field == ELEMENT and not is_array(region.type)
            for type_ in _ARRAYS if is_some_array else [key.field.owner or region.type]:
                self.store_unknown(type_, key, value)
            return
        holder = self.holders.of(region)
        if key.field.final and key.field.owner:  # It was shared before its constructor got here.
            value = self.regions.join(value, self.regions.constant(zero(key.field.type)))
        self.store(holder, key, value)

    def write_static(self, field: Field, value: Value) -> None:
        if (write := (field, value)) not in self._written:
            self.store(self.statics, Key(field), value)
            self._written.add(write)

    def read_static(self, field: Field) -> Value:
        return self._value(self.statics.cell(Key(field)))

    def read(self, region: CreatedAt, key: Key) -> Value:
        holder = self.holders.of(region)
        self.dependencies.watch(holder.readers)
        is_defined = key in (holder.defined or ())
        cells = holder.read(key, rest=not is_defined)
        is_kept_up = is_defined and not key.field.owner and self._program.is_stable(key.field)
        if holder.exposed and not key.field.final and not is_kept_up:
            # Unknown code may have moved what it holds to another index or key.
            moved = key if key.part == PLAIN else Key(key.field, ALL)
            held = self._taints([holder.cell(moved), holder.cell(_CONTENT)])
            return self.read_unknown(region.type, key, held)
        value = self.regions.empty
        if key.part == PLAIN and not is_defined:
            value = self.regions.constant(zero(key.field.type))
            if holder.exposed and key.field.owner:  # Its constructor may know it only as Unknown.
                value = self.regions.join(value, self.read_final(key.field))
        for cell in cells:
            value = self.regions.join(value, self._value(cell))
        return value

    def read_unknown(self, type_: str, key: Key, taints: Taints) -> Value:
        """A field of an unknown object, which itself has the given taint."""
        field = key.field
        if not field.owner and field.type in BOXES:
            return self.regions.some(field.type)
        key = Key(field, SOME) if field == ELEMENT else key
        cells = [self.holders.seen(type_, _CONTENT)]
        if field.owner:
            cells += self.holders.unknown(field.owner).read(key, rest=False)
        else:
            cells.append(self.holders.seen(type_, key))
        result = type_[:-2] if field == ELEMENT and is_array(type_) else field.type
        return self.regions.some(result, taint.join(taints, self._taints(cells)), nullable=True)

    def read_final(self, field: Field) -> Value:
        """All that constructors have stored in a final field of an unknown object."""
        return self._value(self.holders.unknown(field.owner).cell(Key(field)))

    def snapshot(self, region: CreatedAt) -> list[tuple[Key, Value]] | None:
        """The fields of an object of the region; None if they are not known."""
        holder = self.holders.of(region)
        self.dependencies.watch(holder.growth_readers)
        self.dependencies.watch(holder.readers)
        if holder.exposed:
            return None
        keys = {Key(f, REST if index in (SOME, ALL) else index) for f, index in holder.cells}
        return [(key, self.read(region, key)) for key in sorted(keys)]

    def held_taints(self, value: Value) -> Taints:
        """The taint of a value and of all that it holds."""
        return taint.join(value.taints, self._taints(self.holders.nodes(value)))

    def expose(self, value: Value) -> None:
        if not value.created or value in self._exposed:
            return
        self._exposed.add(value)
        pending = list(value.created)
        while pending:
            region = pending.pop()
            if (holder := self.holders.of(region)).exposed:
                continue
            holder.exposed = True
            self.dependencies.changed(holder.readers)
            self.exposed_classes.add(region.type)
            if not self._program.is_immutable(region.type):
                link(self.holders.view(region.type), holder, self.dependencies)
            for key, cell in list(holder.cells.items()):
                pending += cell.value.created
                self._write_through(holder, key, cell.value)
                if key.field.owner:
                    self.store_unknown(key.field.owner, key, cell.value)

    def lasts(self, region: CreatedAt) -> bool:
        holder = self.holders.of(region)
        self.dependencies.watch(holder.lasting_readers)
        return holder.lasts

    def make_last(self, value: Value) -> None:
        pending = list(value.created)
        for region in pending:
            if not (holder := self.holders.of(region)).lasts:
                holder.lasts = True
                self.dependencies.changed(holder.lasting_readers)
                cells = (cell for key, cell in holder.cells.items() if key.field != CONTENT)
                pending += [held for cell in cells for held in cell.value.created]

    def weaken(self, value: Value) -> Value:
        """WEAK: the value with `Unknown` in place of each region of created objects."""
        if not value.created:
            return value
        if value.clean not in self._weak:
            parts = self._library_parts(value.created)
            self._weak[value.clean] = self._weakened(value.clean), parts
        weak, parts = self._weak[value.clean]
        return self.regions.tainted(weak, taint.join(value.taints, self._taints(parts)))

    def retype(self, value: Value, type_: str, *, nullable: bool) -> Value:
        """WEAK at its widest: any object of a type that the value is known to have."""
        nodes = self._retyped.get((value.clean, type_))
        if nodes is None:
            self.expose(value)
            if not self._program.is_application(type_):
                self.callbacks.pass_on(value, self.holders.view(type_))
            if self._program.is_own_class(type_):
                nodes = self._library_parts(value.created)
            else:  # What an object holds is not found through other types than its own classes.
                nodes = self.holders.nodes(value)
            nodes = [node for node in nodes if node is not self.holders.views.get(type_)]
            self._retyped[value.clean, type_] = nodes
        taints = taint.join(value.taints, self._taints(nodes)) if nodes else value.taints
        return self.regions.some(type_, taints, nullable=nullable)

    def limit(self, value: Value) -> Value:
        return self.weaken(value) if len(value.regions) > self._most_regions else value

    def widen(self, cell: Cell) -> None:
        if not cell.is_widened:
            cell.is_widened = True
            self.dependencies.changed(cell.readers)

    def _library_parts(self, regions: list[CreatedAt]) -> list[Cell]:
        """The application's fields are found through their class, even in an unknown object. What
        library code keeps in an object is not: its callbacks go to the type, and its taint has to
        travel with the value."""
        parts = [self.holders.of(region).inherited for region in regions]
        for region, part in zip(regions, parts, strict=True):
            link(part, self.holders.view(region.type), self.dependencies, CALLBACKS)
        return parts

    def _list_merged(self, callbacks: Value) -> None:
        """They are not among the methods of Object, so its dispatch must list them."""
        self.expose(callbacks)
        self.exposed_classes.list_below(OBJECT, (region.type for region in callbacks.regions))

    def _weakened(self, value: Value) -> Value:
        self.expose(value)
        regions = [Unknown(r.type) if type(r) is CreatedAt else r for r in value.regions]
        weak = self.regions.of(regions, value.taints)
        if len(weak.regions) <= self._most_regions:
            return weak
        kept = [region for region in weak.regions if type(region) is not Unknown]
        self.callbacks.merge(value)
        return self.regions.of([*kept, Unknown(OBJECT)], value.taints)

    def store(self, holder: Holder, key: Key, value: Value) -> None:
        if holder.exposed:
            self.expose(value)
            self._write_through(holder, key, value)
            if key.field.owner and holder is not self.statics:
                self.store_unknown(key.field.owner, key, value)
        if holder.lasts and key.field != CONTENT:
            self.make_last(value)
        for cell in holder.written(key):
            self._hold(cell, value)
            if self._grow(cell, value):
                self.dependencies.changed(holder.growth_readers)

    def _write_through(self, view: Holder, key: Key, value: Value) -> None:
        """What unknown code puts into a library's view or wrapper may end up behind it."""
        if key.part == PLAIN and not key.field.owner and key.field != CONTENT:
            for region in value.created:
                if not self._program.is_application(region.type):
                    behind = self.holders.of(region).cell(_CONTENT)
                    link(view.cell(_CONTENT), behind, self.dependencies, TAINTS)

    def store_unknown(self, type_: str, key: Key, value: Value) -> None:
        for cell in self.holders.unknown(type_).written(key):
            self._hold(cell, value)
            if key.field.final:
                self._grow(cell, value)

    def _grow(self, cell: Cell, value: Value) -> bool:
        old = cell.value
        new = self.regions.widen(old, self._weakened(value) if cell.is_widened else value)
        if not cell.is_widened and len(new.regions) > self._most_regions:
            cell.is_widened = True
            new = self._weakened(new)
        if new is not old:
            cell.value = new
            self.dependencies.changed(cell.readers)
        return new is not old

    def _hold(self, cell: Cell, value: Value) -> None:
        taint.need_origins(value.taints)
        callbacks = self.callbacks.own(value)
        if value.taints or callbacks:
            taints = taint.merged(value.taints) if self._merges_origins else value.taints
            fill(cell, taints, callbacks, self.dependencies)
        for node in self.holders.nodes(value):
            link(node, cell, self.dependencies)

    def _value(self, cell: Cell) -> Value:
        self.dependencies.watch(cell.readers)
        if cell.is_widened:
            return self.regions.tainted(cell.value, self._taints([cell]))
        return cell.value

    def _taints(self, cells: Iterable[Cell]) -> Taints:
        taints: Taints = ()
        for cell in cells:
            self.dependencies.watch(cell.taint_readers)
            if cell.taints:
                taints = taint.join(taints, cell.taints)
        return taints
