"""IF and ELSE: which way a test may go, and what each way tells about its operands."""

from collections.abc import Callable
from typing import TypeAlias, cast

from guideforce.fj import primitives, walking
from guideforce.fj import syntax as fj
from guideforce.fj.program import Program
from guideforce.inference.activation import Activation
from guideforce.inference.heap.holding import held_taints
from guideforce.inference.paths import Path
from guideforce.inference.regions import (
    HIGHEST,
    LOWEST,
    Constant,
    CreatedAt,
    Null,
    Number,
    Region,
    Unknown,
)
from guideforce.inference.states import Slot
from guideforce.inference.taint import need_origins
from guideforce.inference.values import Regions, Value
from guideforce.names import CLASS, Operand

_NEGATED = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_MIRRORED = {"==": "==", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<="}

_Refined: TypeAlias = tuple[Value, ...] | None
"""The operands on one way; None if no run goes that way."""


def branch(now: Activation, path: Path, test: fj.Test) -> tuple[Path | None, Path | None]:
    """The path where the test holds and where it fails. One of the two is the given path."""
    if isinstance(test, fj.Tainted):
        return _tainted(now, path, test)
    operands = walking.test_operands(test)
    slots = [now.slot(path, operand) for operand in operands]
    if isinstance(test, fj.Compare) and (type(slots[0]) is int or type(slots[1]) is int):
        if slots[0] != slots[1] and all(_may_be_reused(now, path, slot) for slot in slots):
            return path, path.fork()
        holds = (slots[0] == slots[1]) == (test.operator == "==")
        return (path, None) if holds else (None, path)
    values = tuple([now.view(path, slot) for slot in slots])
    key = test.operator if isinstance(test, fj.Compare) else test, values
    if key not in now.tables.memo:
        now.tables.memo[key] = _ways(now.program, now.regions, test, values)
    yes, no = cast("tuple[_Refined, _Refined]", now.tables.memo[key])
    other = path.fork() if yes and no else path
    if yes and no:
        path.guessed = other.guessed = True
    return _refine(now, path, operands, yes), _refine(now, other, operands, no)


def _may_be_reused(now: Activation, path: Path, slot: Slot) -> bool:
    """A model makes a new empty list, say, where the library has only one."""
    regions = now.view(path, slot).regions
    is_ours = now.signature.method.source is not None
    return is_ours and any(
        now.program.is_stand_in(region.type)
        or (type(region) is Unknown and not now.program.is_application(region.type))
        for region in regions
    )


def _refine(
    now: Activation, path: Path, operands: tuple[Operand, ...], values: _Refined
) -> Path | None:
    if values is None:
        return None
    for operand, value in zip(operands, values, strict=True):
        now.refine(path, operand, value)
    return path


def _tainted(now: Activation, path: Path, test: fj.Tainted) -> tuple[Path | None, Path | None]:
    slots = [now.slot(path, operand) for operand in test.values]
    taints = tuple(taint for taint in held_taints(now, path, slots) if taint.live & test.kinds)
    if not taints:
        return None, path
    need_origins(taints)
    is_certain = any(
        not isinstance(slot, int)
        and slot.taints
        and not slot.nullable
        and all(taint.certain and taint.live & test.kinds for taint in slot.taints)
        for slot in slots
    )
    clean = None if is_certain else path.fork()
    now.note(path, "tainted", "", taints)
    return path, clean


def _ways(
    program: Program, regions: Regions, test: fj.Test, values: tuple[Value, ...]
) -> tuple[_Refined, _Refined]:
    ways: list[tuple[Value, ...]]
    if isinstance(test, fj.Compare):
        left, right = values
        ways = [
            (
                _filter(program, regions, left, operator, right),
                _filter(program, regions, right, _MIRRORED[operator], left),
            )
            for operator in (test.operator, _NEGATED[test.operator])
        ]
    elif isinstance(test, fj.InstanceOf):
        ways = [(part,) for part in regions.split(values[0], test.types)]
    else:
        assert isinstance(test, fj.Matches)
        ways = [
            (_keep(regions, values[0], _may_match(test.pattern, way)),) for way in (True, False)
        ]
    yes, no = (way if all(value.regions for value in way) else None for way in ways)
    return yes, no


def _keep(regions: Regions, value: Value, wanted: Callable[[Region], bool]) -> Value:
    return regions.of(filter(wanted, value.regions), value.taints)


def _may_match(pattern: str, outcome: bool) -> Callable[[Region], bool]:
    def may(region: Region) -> bool:
        if type(region) is Constant:
            return primitives.matches(str(region.value), pattern) == outcome
        return not (type(region) is Null and outcome)

    return may


def _filter(program: Program, regions: Regions, left: Value, operator: str, right: Value) -> Value:
    """The part of `left` that may stand in the relation to some part of `right`."""
    kept: list[Region] = []
    for one in left.regions:
        for other in right.regions:
            if type(one) is Number and type(other) is Number:
                kept += _narrow(one, operator, other)
            elif type(one) is Number or type(other) is Number:
                kept.append(one)
            elif operator == "!=":
                kept += [] if one == other and _is_singleton(one) else [one]
            elif not disjoint(program, one, other) or all(
                map(program.is_stand_in, (one.type, other.type))
            ):
                kept.append(one)
    return regions.of(kept, left.taints)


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


def disjoint(program: Program, one: Region, other: Region) -> bool:
    if type(one) is Null or type(other) is Null:
        return one != other
    if type(one) is Unknown and type(other) is Unknown:
        return not program.may_overlap(one.type, other.type)
    if type(one) is Unknown:
        return program.is_subtype(other.type, one.type) is False
    if type(other) is Unknown:
        return program.is_subtype(one.type, other.type) is False
    return one != other


def _is_singleton(region: Region) -> bool:
    """Equal strings and boxes may be different objects; a class is one."""
    if type(region) is CreatedAt:
        return region.once
    return type(region) is Null or (type(region) is Constant and region.type == CLASS)
