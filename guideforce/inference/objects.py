"""NEW, GET and SET, on local objects and on shared ones."""

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.inference import subjects
from guideforce.inference.activation import Activation
from guideforce.inference.draining import refillable
from guideforce.inference.heap.keys import PLAIN, REST, SOME, Key
from guideforce.inference.paths import Path
from guideforce.inference.regions import CreatedAt, Number, Region, Taints
from guideforce.inference.signatures import HANDLES
from guideforce.inference.states import Local, Slot
from guideforce.inference.values import Value
from guideforce.names import BOXES, NULL, OBJECT, Field, Operand, is_array

_NOT_OBJECTS = frozenset([*BOXES, "null"])


def new(now: Activation, path: Path, term: fj.New) -> Slot:
    context = () if term.once else now.signature.context
    region = CreatedAt(
        term.type, now.signature.method.ref, term.label, now.line, term.once, context
    )
    return allocate(now, path, Local(region))


def allocate(now: Activation, path: Path, local: Local) -> Slot:
    index = len(path.heap)
    path.heap = [*path.heap, local]
    return index if now.tables.bounds.local_objects else now.shared(path, index)


def get(now: Activation, path: Path, term: fj.Get) -> list[Slot]:
    """What the field may hold: shared values first, then each local object."""
    subjects.read(path, term.field)
    if term.base is None:
        return [_get_static(now, term.field)]
    base = _place(now, path, term.base, term.field, term.key)
    if base is None:
        return []
    keys = _keys(now, path, term.field, term.key)
    slots: list[Slot] = []
    if not isinstance(base, int):
        if isinstance(handle := now.reference(path, term.base), int):
            slots = [slot for key, slot in path.heap[handle].fields if key == keys[0]]
        slots = slots or [
            _get_shared(now, r, key, base.taints) for r in base.regions for key in keys
        ]
        if now.has_handles and term.key is None:
            return [_identified(now, path, term.base, term.field, s) for s in _gather(now, slots)]
    elif keys[0].part == SOME:
        slots += [slot for key, slot in path.heap[base].fields if key.field == term.field]
    else:
        slots += [now.tables.states.field(path.heap[base], key) for key in keys]
    return _gather(now, slots)


def _identified(now: Activation, path: Path, base: Operand, field: Field, slot: Slot) -> Slot:
    """What may lead to a subject gets a handle, so that the next read gives the same object."""
    program = now.program
    if isinstance(slot, int) or not program.is_stable(field) or not leads_to_subject(now, slot):
        return slot
    now.needs |= HANDLES
    holder, handle = now.pin(path, base), len(path.heap)
    path.heap = [*path.heap, Local(slot)]
    fields = {**dict(path.heap[holder].fields), Key(field): handle}
    path.put(holder, path.heap[holder].with_fields(fields))
    return handle


def leads_to_subject(now: Activation, value: Value) -> bool:
    objects: list[Region] = [*value.created, *value.unknown]
    return any(now.program.leads_to_subject(region.type) for region in objects)


def set_(now: Activation, path: Path, term: fj.Set) -> bool:
    """Whether any run gets past the write."""
    holds = subjects.holds_subject(path, now.reference(path, term.value))
    if term.base is None:
        now.fields.write_static(term.field, now.shared(path, now.slot(path, term.value)))
        subjects.stored(now, path, None, term.field, holds=holds)
        return True
    base = _place(now, path, term.base, term.field, term.key)
    if base is None:
        return False
    if term.field == fj.ELEMENT:
        _check_store(now, path, base, now.slot(path, term.value))
    keys = _keys(now, path, term.field, term.key)
    key = keys[0] if len(keys) == 1 else Key(term.field, SOME)
    if term.key is not None and term.field != fj.ELEMENT:
        types = refillable(now.program, now.view(path, base).regions)
        now.graph.refills += [(now.function, type_) for type_ in types]
    if isinstance(base, int):
        fields = dict(path.heap[base].fields)
        has_room = key.part == PLAIN or key in fields or len(fields) < now.tables.bounds.keys
        if key.part != SOME and has_room:
            fields[key] = now.reference(path, term.value)
            path.put(base, path.heap[base].with_fields(fields))
            return True
        for known, slot in fields.items():
            if known.field == term.field:
                holds = holds or subjects.holds_subject(path, slot)
                now.shared(path, slot)
    value = now.shared(path, now.slot(path, term.value))
    base = now.slot(path, term.base)
    if isinstance(base, int):
        _set_weakly(now, path, base, term.field, value)
    else:
        now.fields.write(base, key, value)
        _update_handle(now, path, term, key)
    subjects.stored(now, path, term.base, term.field, holds=holds)
    return True


def _update_handle(now: Activation, path: Path, term: fj.Set, key: Key) -> None:
    """A constructor or a model sets a stable field of an object that is already shared."""
    assert term.base is not None
    holder, held = now.reference(path, term.base), now.reference(path, term.value)
    has_handle = isinstance(holder, int) or isinstance(held, int)
    if key.part == PLAIN and has_handle and now.program.is_stable(term.field):
        holder = now.pin(path, term.base)
        fields = {k: slot for k, slot in path.heap[holder].fields if k != key}
        fields.update({key: held} if isinstance(held, int) else {})
        path.put(holder, path.heap[holder].with_fields(fields))


def _gather(now: Activation, slots: list[Slot]) -> list[Slot]:
    value = now.regions.empty
    for slot in slots:
        if not isinstance(slot, int):
            value = now.regions.join(value, slot)
    locals_ = dict.fromkeys(slot for slot in slots if isinstance(slot, int))
    return [now.fields.limit(value), *locals_] if value.regions else list(locals_)


def _set_weakly(now: Activation, path: Path, base: int, field: Field, value: Value) -> None:
    fields = dict(path.heap[base].fields)
    fields.setdefault(Key(field, REST), now.regions.empty)
    for key, slot in fields.items():
        if key.field == field:
            fields[key] = now.regions.join(now.view(path, slot), value)
    path.put(base, path.heap[base].with_fields(fields))


def _get_static(now: Activation, field: Field) -> Value:
    if initialiser := now.program.initialiser(field.owner):
        now.tables.demand(initialiser)
    value = now.fields.read_static(field)
    for constant in now.program.initial_values(field):
        value = now.regions.join(value, now.regions.constant(constant))
    return value


def _get_shared(now: Activation, region: Region, key: Key, taints: Taints) -> Value:
    if type(region) is CreatedAt:
        return now.fields.read(region, key)
    constructors = now.program.constructors(key.field) if key.field.final else None
    if constructors is None or taints:
        return now.fields.read_unknown(region.type, key, taints)
    for constructor in constructors:
        now.tables.demand(constructor)
    return now.fields.read_final(key.field)


def _keys(now: Activation, path: Path, field: Field, operand: Operand | None) -> list[Key]:
    if operand is None:
        return [Key(field)]
    value = now.view(path, now.slot(path, operand))
    if value.constants and NULL not in value.constants:
        return [Key(field, f"{each.type}:{each.value}") for each in value.constants]
    if len(value.regions) == 1 and _is_only_itself(now, region := value.regions[0]):
        return [Key(field, repr(region))]
    return [Key(field, SOME)]


def _is_only_itself(now: Activation, region: Region) -> bool:
    """One object that is equal to no other, such as an enum constant."""
    is_single = type(region) is CreatedAt and region.once
    return is_single and now.program.equals_only_itself(region.type)


def _place(
    now: Activation, path: Path, base: Operand, field: Field, index: Operand | None
) -> Slot | None:
    """The object whose field is used, once the JVM's checks are passed."""
    slot = now.dereference(path, base)
    if slot is None or field != fj.ELEMENT or index is None or index == fj.ANY_KEY:
        return slot
    (length,) = get(now, path, fj.Get(base, fj.LENGTH)) or [now.regions.some("int")]
    shortest, longest = _extent(now.view(path, length))
    first, last = _extent(now.view(path, now.slot(path, index)))
    if first < 0 or last >= shortest:
        now.fault(path, primitives.OUT_OF_BOUNDS)
    return None if last < 0 or first >= longest else slot


def _extent(value: Value) -> tuple[int, int]:
    ranges = [r if type(r) is Number else Number("int") for r in value.regions]
    return min(r.low for r in ranges), max(r.high for r in ranges)


def _check_store(now: Activation, path: Path, base: Slot, stored: Slot) -> None:
    """An array may be of a narrower type than its variable."""
    objects = [r for r in now.view(path, stored).regions if r.type not in _NOT_OBJECTS]
    for array in now.view(path, base).regions if objects else ():
        element = array.type[:-2] if is_array(array.type) else OBJECT
        is_exact = type(array) is CreatedAt or now.program.is_immutable(element)
        if not (is_exact and all(now.program.is_subtype(r.type, element) for r in objects)):
            now.fault(path, primitives.ARRAY_STORE)
            return
