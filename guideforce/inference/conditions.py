"""IF and ELSE: which way a test may go, and what each way tells about its operands."""

from typing import TypeAlias, cast

from guideforce.bits import bit_set
from guideforce.fj import primitives, walking
from guideforce.fj import syntax as fj
from guideforce.inference.activation import Activation
from guideforce.inference.holding import held_taints
from guideforce.inference.paths import Path
from guideforce.inference.scalars import HIGHEST, LOWEST, Constant, Null, Number, Scalar
from guideforce.inference.signatures import GUESS_DOUBT, Sink, Trail
from guideforce.inference.states import Slot
from guideforce.inference.values import Value
from guideforce.names import CLASS, Operand
from guideforce.pointsto.regions import Unknown

_NEGATED = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_MIRRORED = {"==": "==", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<="}

_Refined: TypeAlias = tuple[Value, ...] | None
"""The operands on one way; None if no run goes that way."""


def branch(frame: Activation, path: Path, test: fj.Test) -> tuple[Path | None, Path | None]:
    """The path where the test holds and where it fails. One of the two is the given path."""
    if isinstance(test, fj.Tainted):
        return _tainted(frame, path, test)
    operands = walking.test_operands(test)
    slots = [frame.slot(path, operand) for operand in operands]
    if isinstance(test, fj.Compare) and (type(slots[0]) is int or type(slots[1]) is int):
        if slots[0] != slots[1] and all(_may_be_reused(frame, path, slot) for slot in slots):
            return path, path.fork()
        holds = (slots[0] == slots[1]) == (test.operator == "==")
        return (path, None) if holds else (None, path)
    values = tuple([frame.view(path, slot) for slot in slots])
    key = test.operator if isinstance(test, fj.Compare) else test, values
    if key not in frame.tables.memo:
        frame.tables.memo[key] = _ways(frame, test, values)
    yes, no = cast("tuple[_Refined, _Refined]", frame.tables.memo[key])
    other = path.fork() if yes and no else path
    if yes and no:
        path.is_undecided = other.is_undecided = True
    return _refine(frame, path, operands, yes), _refine(frame, other, operands, no)


def _may_be_reused(frame: Activation, path: Path, slot: Slot) -> bool:
    """A model makes a new empty list, say, where the library has only one."""
    regions = frame.values.members(frame.view(path, slot))
    is_ours = frame.signature.method.source is not None
    return is_ours and any(
        frame.program.is_stand_in(region.type)
        or (type(region) is Unknown and not frame.program.is_application(region.type))
        for region in regions
    )


def _refine(
    frame: Activation, path: Path, operands: tuple[Operand, ...], values: _Refined
) -> Path | None:
    if values is None:
        return None
    for operand, value in zip(operands, values, strict=True):
        frame.refine(path, operand, value)
    return path


def _tainted(frame: Activation, path: Path, test: fj.Tainted) -> tuple[Path | None, Path | None]:
    node = frame.instance.first + frame.instance.constraints.sinks[id(test)]
    if not any(taint.live & test.kinds for taint in frame.tables.coarse.taints(node)):
        return None, path
    slots = [frame.slot(path, operand) for operand in test.values]
    taints = tuple(taint for taint in held_taints(frame, path, slots) if taint.live & test.kinds)
    if not taints:
        return None, path
    is_certain = any(
        not isinstance(slot, int)
        and slot.taints
        and not slot.nullable
        and all(taint.is_certain and taint.live & test.kinds for taint in slot.taints)
        for slot in slots
    )
    clean = None if is_certain else path.fork()
    is_guessed = all(taint.is_guessed for taint in taints)
    path.trail = Trail(path.trail, "tainted", frame.line, "", GUESS_DOUBT * is_guessed)
    path.trail.sink = Sink(node, taints)
    return path, clean


def _ways(frame: Activation, test: fj.Test, values: tuple[Value, ...]) -> tuple[_Refined, _Refined]:
    ways: list[tuple[Value, ...]]
    if isinstance(test, fj.Compare):
        left, right = values
        ways = [
            (
                _filter(frame, left, operator, right),
                _filter(frame, right, _MIRRORED[operator], left),
            )
            for operator in (test.operator, _NEGATED[test.operator])
        ]
    elif isinstance(test, fj.InstanceOf):
        ways = [(part,) for part in frame.values.split(values[0], test.types)]
    else:
        assert isinstance(test, fj.Matches)
        ways = [(_matching(frame, values[0], test.pattern, way),) for way in (True, False)]
    yes, no = (None if any(value.is_empty for value in way) else way for way in ways)
    return yes, no


def _matching(frame: Activation, value: Value, pattern: str, outcome: bool) -> Value:
    def may(scalar: Scalar) -> bool:
        if type(scalar) is Constant:
            return primitives.matches(str(scalar.value), pattern) == outcome
        return not (type(scalar) is Null and outcome)

    return frame.values.of(filter(may, value.scalars), value.objects, value.taints)


def _filter(frame: Activation, left: Value, operator: str, right: Value) -> Value:
    """The part of `left` that may stand in the relation to some part of `right`."""
    kept: list[Scalar] = []
    for one in left.scalars:
        for other in right.scalars:
            if type(one) is Number and type(other) is Number:
                kept += _narrow(one, operator, other)
            elif type(one) is Number or type(other) is Number:
                kept.append(one)
            elif operator == "!=":
                kept += [] if one == other and _is_singleton(one) else [one]
            elif one == other:
                kept.append(one)
        if right.objects and (operator != "==" or _may_be_among(frame, one, right)):
            kept.append(one)
    return frame.values.of(kept, _objects(frame, left, operator, right), left.taints)


def _objects(frame: Activation, left: Value, operator: str, right: Value) -> int:
    values, identity = frame.values, frame.tables.identity
    if operator != "==":
        regions = values.members(left) if identity.is_singleton(right) else []
        same = [each for each in regions if identity.must_alias(values.single(each), right)]
        return left.objects ^ bit_set([each.index for each in same])
    if any(_may_be_among(frame, each, left) for each in right.scalars):
        return left.objects
    are_stand_ins = all(any(map(frame.program.is_stand_in, values.types(v))) for v in (left, right))
    return left.objects if are_stand_ins else identity.aliases(left, right)


def _may_be_among(frame: Activation, scalar: Scalar, value: Value) -> bool:
    """Whether it may be one of the value's objects."""
    if type(scalar) is not Constant:
        return type(scalar) is Number
    unknown = frame.values.of((), value.objects & frame.values.regions.unknown)
    is_subtype = frame.program.is_subtype
    return any(is_subtype(scalar.type, each) is not False for each in frame.values.types(unknown))


def _narrow(one: Number, operator: str, other: Number) -> list[Number]:
    if "double" in (one.type, other.type):
        return [one]
    allowed = {
        "==": [(other.low, other.high)],
        "!=": [(LOWEST, other.high - 1), (other.low + 1, HIGHEST)],
        "<": [(LOWEST, other.high - 1)],
        "<=": [(LOWEST, other.high)],
        ">": [(other.low + 1, HIGHEST)],
        ">=": [(other.low, HIGHEST)],
    }[operator]
    if other.low != other.high and (operator != "==" or other.high - other.low > 1):
        is_possible = any(max(low, one.low) <= min(high, one.high) for low, high in allowed)
        return [one] if is_possible else []
    parts = (Number(one.type, max(low, one.low), min(high, one.high)) for low, high in allowed)
    return [part for part in parts if part.low <= part.high]


def _is_singleton(scalar: Scalar) -> bool:
    """Equal strings and boxes may be different objects; a class is one."""
    return type(scalar) is Null or scalar.type == CLASS
