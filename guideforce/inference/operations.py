"""CAST, and the primitive operations."""

from contextlib import suppress
from functools import reduce
from itertools import product
from math import prod
from typing import cast

from msgspec.structs import replace

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.inference import subjects, taint
from guideforce.inference.activation import Activation
from guideforce.inference.draining import refillable
from guideforce.inference.heap.holding import held_callbacks, held_taints
from guideforce.inference.heap.keys import Key
from guideforce.inference.objects import allocate
from guideforce.inference.paths import Path
from guideforce.inference.regions import (
    Constant,
    CreatedAt,
    Null,
    Number,
    Origin,
    Region,
    Taint,
    Unknown,
)
from guideforce.inference.states import Local, Slot
from guideforce.inference.values import Regions, Value
from guideforce.names import BOXES, CLASS, Const, Operand, integer

_MOST_FOLDS = 16
_CONTENT = Key(fj.CONTENT)


def narrow(
    now: Activation, path: Path, operand: Operand, type_: str, *, checked: bool
) -> list[Slot]:
    """CAST: the part of the operand that is null or of the type."""
    slot = now.slot(path, operand)
    value = now.view(path, slot)
    inside, outside = now.regions.split(value, (type_,))
    kept = now.regions.join(inside, now.regions.null) if value.nullable else inside
    may_fail = len(outside.regions) > outside.nullable
    if may_fail and checked:
        now.fault(path, primitives.CLASS_CAST)
    if may_fail and not isinstance(slot, int):
        # Unknown objects are found by their type, so what they hold must follow them to a new one.
        retyped = [region for region in value.unknown if region not in kept.regions]
        if held := now.fields.held_taints(now.regions.of(retyped)):
            kept = now.regions.tainted(kept, taint.join(kept.taints, held))
    if isinstance(reference := now.reference(path, operand), int) and kept.regions:
        now.refine(path, operand, kept)
        return [reference]
    return [kept] if kept.regions else []


def primitive(now: Activation, path: Path, term: fj.Primitive) -> list[Slot]:
    args = [now.slot(path, arg) for arg in term.args]
    match term.name:
        case "some" | "any":
            taints = held_taints(now, path, args) if args else ()
            return [now.regions.some(term.type, taints, nullable=term.name == "any")]
        case "narrow":
            return _conform(now, path, term, args[0])
        case "share" | "store":
            return [_share(now, path, term)]
        case "held" | "kept":
            return held_callbacks(now, path, args, unknown=term.name == "held")
        case "either":
            values = [now.shared(path, now.slot(path, arg)) for arg in term.args]
            return [now.fields.limit(reduce(now.regions.join, values))]
        case "known":
            return [now.regions.constant(integer(int(bool(now.view(path, args[0]).constants))))]
        case "copy":
            return _copy(now, path, args[0])
        case "class":
            return [now.regions.of(_class_of(now, r) for r in now.view(path, args[0]).regions)]
        case "taint" | "sanitise" | "decode":
            value, reference = _retaint(now, path, term, args[0]), now.reference(path, term.args[0])
            if isinstance(reference, int):  # A handle: it stays the object that it was.
                now.refine(path, term.args[0], value)
                return [reference]
            return [value]
        case _:
            return _fold(now, path, term, args)


def _conform(now: Activation, path: Path, term: fj.Primitive, slot: Slot) -> list[Slot]:
    """What a model gives is taken to be of the declared type; no run ends because it is not."""
    if term.type not in BOXES:
        conforming = narrow(now, path, term.args[0], term.type, checked=False)
    elif now.view(path, slot).nullable:
        conforming = []
    else:
        conforming = _fold(now, path, fj.Primitive("convert", term.type, term.args), [slot])
    return conforming or [now.regions.some(term.type, held_taints(now, path, [slot]))]


def _fold(now: Activation, path: Path, term: fj.Primitive, args: list[Slot]) -> list[Slot]:
    values = tuple([now.view(path, arg) for arg in args])
    if term.name in ("div", "rem") and any(map(_may_be_integer_zero, values[1].regions)):
        now.fault(path, primitives.DIVISION_BY_ZERO)
    if (
        term.name == "convert"
        and term.type in BOXES
        and now.dereference(path, term.args[0]) is None
    ):
        return []
    key = term.name, term.type, tuple([value.clean for value in values])
    if key not in now.tables.memo:
        now.tables.memo[key] = _result(now.regions, term, values)
    result = cast("Value", now.tables.memo[key])
    if term.name in primitives.UNTAINTED or term.type in ("boolean", BOXES["boolean"]):
        return [result]
    taints = held_taints(now, path, args)
    return [now.regions.tainted(result, taint.uncertain(taints)) if taints else result]


def _result(regions: Regions, term: fj.Primitive, values: tuple[Value, ...]) -> Value:
    choices = [value.constants or () for value in values]
    if 0 < prod(map(len, choices)) <= _MOST_FOLDS:
        with suppress(primitives.Unfoldable):
            folded = [primitives.fold(term.name, term.type, each) for each in product(*choices)]
            return regions.of(r for each in folded for r in regions.constant(each).regions)
    if term.name == "cmp":
        return regions.of([Number("int", -1, 1)])
    if term.name in primitives.ARITHMETIC:
        first = values[0].regions[0]
        return regions.some(first.type if type(first) is Number else "int")
    return regions.some(term.type)


def _may_be_integer_zero(region: Region) -> bool:
    if type(region) is Number:
        return region.type != "double" and region.low <= 0 <= region.high
    return True


def _class_of(now: Activation, region: Region) -> Region:
    if type(region) in (CreatedAt, Constant) and not now.program.is_stand_in(region.type):
        return Constant(CLASS, region.type)
    return region if type(region) is Null else Unknown(CLASS)


def _retaint(now: Activation, path: Path, term: fj.Primitive, slot: Slot) -> Value:
    kinds, *name = (cast("Const", arg).value for arg in term.args[1:])
    assert isinstance(kinds, int)
    taints = held_taints(now, path, [slot])
    if term.name == "taint":
        now.tables.has_taint = True
        origin = Origin(now.signature.method.source, now.line, str(name[0]))
        taints = taint.join((Taint(origin, kinds, certain=True),), taints)
    else:
        taints = (taint.sanitise if term.name == "sanitise" else taint.decode)(taints, kinds)
    value = now.fields.weaken(now.shared(path, slot))
    return now.regions.tainted(value, taints)


def _share(now: Activation, path: Path, term: fj.Primitive) -> Value:
    is_wrapping = (
        term.name == "store"
        and now.signature.method.ref.name == "<init>"
        and subjects.holds_subject(path, now.reference(path, term.args[1]))
    )
    values = [now.shared(path, now.slot(path, arg)) for arg in term.args]
    if is_wrapping:
        subjects.link(now, path, term.args[0])
    keepers = [_keepers(now, value, is_store=term.name == "store") for value in values]
    for value, (_, _, refilled) in zip(values, keepers, strict=True):
        now.fields.expose(value)
        now.graph.refills += [(now.function, type_) for type_ in refilled]
    for index, (of_objects, of_data, _) in enumerate(
        keepers[:1] if term.name == "store" else keepers
    ):
        others = values[:index] + values[index + 1 :]
        for other in others if of_objects.regions else ():
            now.fields.write(of_objects, _CONTENT, other)
        if of_data.regions and (taints := held_taints(now, path, others)):
            now.fields.write(of_data, _CONTENT, now.regions.some("int", taints))
    return now.regions.null


def _keepers(now: Activation, value: Value, *, is_store: bool) -> tuple[Value, Value, list[str]]:
    """Its objects that may keep other objects; those that keep only data; the refillable types."""
    memo, key = now.tables.memo, ("keepers", value.clean, is_store)
    if key not in memo:
        program = now.program
        parts: tuple[list[Region], list[Region]] = [], []
        for region in value.regions:
            if type(region) in (CreatedAt, Unknown) and not program.is_immutable(region.type):
                is_container = is_store and region.type.removesuffix("[]") not in BOXES
                parts[not (is_container or program.keeps_objects(region.type))].append(region)
        memo[key] = *map(now.regions.of, parts), refillable(program, value.regions)
    return cast("tuple[Value, Value, list[str]]", memo[key])


def _copy(now: Activation, path: Path, slot: Slot) -> list[Slot]:
    if isinstance(slot, int):
        original, held, _ = path.heap[slot]
        assert type(original) is CreatedAt
        return [allocate(now, path, Local(replace(original, once=False), held))]
    copies: list[Slot] = []
    for region in slot.regions:
        fields = now.fields.snapshot(region) if type(region) is CreatedAt else None
        if fields is None or type(region) is not CreatedAt:
            copies.append(now.fields.weaken(now.regions.of([region], slot.taints)))
        else:
            copies.append(allocate(now, path, Local(replace(region, once=False), tuple(fields))))
    return copies
