"""CAST, and the primitive operations."""

from contextlib import suppress
from functools import reduce
from itertools import product
from math import prod
from typing import cast

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.inference import ownership, taint
from guideforce.inference.activation import Activation
from guideforce.inference.holding import aliases, held_callbacks, held_taints
from guideforce.inference.objects import allocate
from guideforce.inference.paths import Path
from guideforce.inference.scalars import NULL_REGION, Constant, Number
from guideforce.inference.states import Local, Slot, holds_subject
from guideforce.inference.taint import Taint, Taints
from guideforce.inference.termination import refillable
from guideforce.inference.values import Value, Values
from guideforce.names import BOXES, CLASS, NULL, Const, Operand, integer
from guideforce.pointsto.filters import Filter
from guideforce.pointsto.generation import guess_of
from guideforce.pointsto.regions import CreatedAt

_MOST_FOLDS = 16


def narrow(
    frame: Activation, path: Path, operand: Operand, type_: str, *, checked: bool
) -> list[Slot]:
    """CAST: the part of the operand that is null or of the type."""
    value = frame.view(path, frame.slot(path, operand))
    inside, outside = frame.values.split(value, (type_,))
    kept = frame.values.join(inside, frame.values.null) if value.nullable else inside
    if checked and not outside.is_null:
        frame.fault(path, primitives.CLASS_CAST)
    if kept.is_empty:
        return []
    if isinstance(reference := frame.reference(path, operand), int):
        frame.refine(path, operand, kept)
        return [reference]
    return [kept]


def primitive(frame: Activation, path: Path, term: fj.Primitive) -> list[Slot]:
    args = [frame.slot(path, arg) for arg in term.args]
    match term.name:
        case "some" | "any" | "foreign" | "quoting":
            return [_some(frame, path, term, args)]
        case "part":
            return [_part(frame, path, term, args)]
        case "alias":
            return [frame.values.of([NULL_REGION], aliases(frame, path, args, term.type))]
        case "supplied":
            return [_unknown(frame, term, ())]
        case "narrow":
            return _conform(frame, path, term, args[0])
        case "guess":
            return [_guess(frame, path, term)]
        case "share" | "store":
            _share(frame, path, term)
            return [frame.values.null]
        case "held" | "kept":
            filter_ = Filter("held" if term.name == "held" else "own")
            return held_callbacks(frame, path, args, filter_)
        case "either":
            values = [frame.shared(path, frame.slot(path, arg)) for arg in term.args]
            return [reduce(frame.values.join, values)]
        case "known":
            is_known = bool(frame.view(path, args[0]).constants)
            return [frame.values.constant(integer(int(is_known)))]
        case "drop":
            if isinstance(args[0], int):
                local, name = path.heap[args[0]], cast("Const", term.args[1]).value
                kept = {key: slot for key, slot in local.fields if key.field.name != name}
                path.put(args[0], local.with_fields(kept))
            return [frame.values.null]
        case "copy":
            return _copy(frame, path, args[0])
        case "class":
            return [_class_of(frame, frame.view(path, args[0]))]
        case "taint" | "sanitise" | "decode":
            value = _retaint(frame, path, term, args[0])
            if isinstance(reference := frame.reference(path, term.args[0]), int):
                frame.refine(path, term.args[0], value)  # A handle stays the object that it was.
                return [reference]
            return [value]
        case _:
            return _fold(frame, path, term, args)


def _some(frame: Activation, path: Path, term: fj.Primitive, args: list[Slot]) -> Value:
    """A new unknown object, or a shared one that the operands are or hold."""
    values = frame.values
    taints = held_taints(frame, path, args) if args else ()
    value = _unknown(frame, term, taint.guessed(taints) if term.name == "quoting" else taints)
    if args and term.type != "void" and not values.regions.is_value(term.type):
        value = values.of((), value.objects | aliases(frame, path, args, term.type), value.taints)
    if term.name in ("any", "foreign") and value.objects:
        value = values.of([NULL_REGION], value.objects, value.taints)
    return value


def _part(frame: Activation, path: Path, term: fj.Primitive, args: list[Slot]) -> Value:
    is_inert = frame.program.is_inert(term.type)
    taints = () if is_inert else taint.uncertain(held_taints(frame, path, args[1:]))
    whole = frame.shared(path, args[0])
    parts = frame.tables.analysis.filters.apply(Filter("part", (term.type,)), whole.objects)
    if len(whole.scalars) > whole.nullable:
        parts |= frame.values.some(term.type).objects
    return frame.values.of([NULL_REGION], parts, taints)


def _unknown(frame: Activation, term: fj.Primitive, taints: Taints) -> Value:
    """The region that stage 1 has for the term's result."""
    values, region = frame.values, frame.instance.made.get(id(term))
    if region is None:
        return values.some(term.type, taints)
    is_inert = frame.program.is_inert(term.type)
    return values.tainted(values.single(region), () if is_inert else taint.uncertain(taints))


def _guess(frame: Activation, path: Path, term: fj.Primitive) -> Slot:
    if term.args[0] == NULL:
        frame.guess(path, guess_of(term, frame.signature.method))
    slot = frame.reference(path, term.args[0])
    if isinstance(slot, int) or not slot.taints:
        return slot
    return frame.values.tainted(slot, taint.guessed(slot.taints))


def _conform(frame: Activation, path: Path, term: fj.Primitive, slot: Slot) -> list[Slot]:
    """What a model gives is taken to be of the declared type; no run ends because it is not."""
    if term.type not in BOXES:
        conforming = narrow(frame, path, term.args[0], term.type, checked=False)
    elif frame.view(path, slot).nullable:
        conforming = []
    else:
        conforming = _fold(frame, path, fj.Primitive("convert", term.type, term.args), [slot])
    return conforming or [_unknown(frame, term, held_taints(frame, path, [slot]))]


def _fold(frame: Activation, path: Path, term: fj.Primitive, args: list[Slot]) -> list[Slot]:
    values = tuple([frame.view(path, arg) for arg in args])
    if term.name in ("div", "rem") and _may_be_integer_zero(values[1]):
        frame.fault(path, primitives.DIVISION_BY_ZERO)
    is_unboxing = term.name == "convert" and term.type in BOXES
    if is_unboxing and frame.dereference(path, term.args[0]) is None:
        return []
    key = term.name, term.type, tuple([value.clean for value in values])
    if key not in frame.tables.memo:
        frame.tables.memo[key] = _result(frame.values, term, values)
    result = cast("Value", frame.tables.memo[key])
    if term.name in primitives.UNTAINTED or frame.program.is_inert(term.type):
        return [result]
    taints = held_taints(frame, path, args)
    return [frame.values.tainted(result, taint.uncertain(taints)) if taints else result]


def _result(values: Values, term: fj.Primitive, operands: tuple[Value, ...]) -> Value:
    choices = [value.constants or () for value in operands]
    if 0 < prod(map(len, choices)) <= _MOST_FOLDS:
        with suppress(primitives.Unfoldable):
            folded = [primitives.fold(term.name, term.type, each) for each in product(*choices)]
            return values.union([values.constant(each) for each in folded])
    if term.name == "cmp":
        return values.of([Number("int", -1, 1)])
    if term.name in primitives.ARITHMETIC:
        kinds = [each.type for each in operands[0].scalars if type(each) is Number]
        return values.some(kinds[0] if kinds else "int")
    return values.some(term.type)


def _may_be_integer_zero(value: Value) -> bool:
    return bool(value.objects) or any(
        type(each) is not Number or (each.type != "double" and each.low <= 0 <= each.high)
        for each in value.scalars
    )


def _class_of(frame: Activation, value: Value) -> Value:
    values = frame.values
    classes = frame.tables.analysis.filters.apply(Filter("class"), value.objects)
    parts = [values.pointed_to(classes, (), nullable=value.nullable)]
    for scalar in values.non_null(value).scalars:
        is_exact = type(scalar) is Constant
        parts.append(values.constant(Const(CLASS, scalar.type if is_exact else None)))
    return values.union(parts)


def _retaint(frame: Activation, path: Path, term: fj.Primitive, slot: Slot) -> Value:
    """Taint is on the value, so a created object is from here on known as an unknown one."""
    values, kinds = frame.values, cast("Const", term.args[1]).value
    assert isinstance(kinds, int)
    taints = held_taints(frame, path, [slot])
    if term.name == "taint":
        origin = frame.instance.first + frame.instance.constraints.sinks[id(term)]
        taints = taint.join((Taint(kinds, 0, True, False, origin),), taints)
    else:
        taints = (taint.sanitise if term.name == "sanitise" else taint.decode)(taints, kinds)
    value = frame.shared(path, slot)
    if term.name == "sanitise" and value.objects:
        objects = _unknown(frame, term, ()).objects
    else:
        objects = frame.tables.analysis.filters.apply(Filter("opened"), value.objects)
    return values.of(value.scalars, objects, taints)


def _share(frame: Activation, path: Path, term: fj.Primitive) -> None:
    """What the operands may hold afterwards is in cells that stage 4 does not refine."""
    method = frame.signature.method
    is_wrapping = term.name == "store" and method.ref.name == "<init>"
    if is_wrapping and holds_subject(path.heap, path.facts, frame.reference(path, term.args[1])):
        ownership.link(frame, path, term.args[0])
    for arg in term.args:
        types = frame.values.types(frame.shared(path, frame.slot(path, arg)))
        frame.graph.refills += [(frame.function, each) for each in refillable(frame.program, types)]
    if term.name == "share":
        ownership.hand_over(frame, path, term.args, f"{method.ref.owner}#{method.ref.name}")


def _copy(frame: Activation, path: Path, slot: Slot) -> list[Slot]:
    values = frame.values

    def copy_of(region: CreatedAt) -> CreatedAt:
        plain = values.regions.anchored(region, None)
        assert type(plain) is CreatedAt
        return values.regions.variant(plain, plain.context, once=False)

    if isinstance(slot, int):
        original, held, _ = path.heap[slot]
        assert type(original) is CreatedAt
        return [allocate(frame, path, Local(copy_of(original), held))]
    region = values.only(slot)
    fields = frame.fields.snapshot(region) if type(region) is CreatedAt else None
    if fields is None or type(region) is not CreatedAt:
        return [slot]
    return [allocate(frame, path, Local(copy_of(region), tuple(fields)))]
