"""Values: the unions of regions that type a variable, with their taint."""

from collections import Counter
from collections.abc import Iterable

from guideforce.fj.program import Program
from guideforce.inference import taint
from guideforce.inference.regions import (
    NULL_REGION,
    Constant,
    CreatedAt,
    Null,
    Number,
    Region,
    Taints,
    Unknown,
)
from guideforce.names import BOXES, NULL, OBJECT, STRING, Const

_MOST_STRINGS = 8
_MOST_CONSTANTS = 64
_MOST_RANGES = 6
_MOST_COUNTED = 4


class Value:
    """A union of regions, with their taint. Equal values are one object."""

    __slots__ = ("clean", "constants", "created", "nullable", "regions", "taints", "unknown")

    def __init__(self, regions: tuple[Region, ...], taints: Taints, clean: "Value | None") -> None:
        self.regions = regions
        self.taints = taints
        self.clean = clean or self
        """The same regions without taint."""
        self.nullable: bool = clean.nullable if clean else any(type(r) is Null for r in regions)
        self.created: list[CreatedAt] = (
            clean.created if clean else [r for r in regions if type(r) is CreatedAt]
        )
        self.unknown: list[Unknown] = (
            clean.unknown if clean else [r for r in regions if type(r) is Unknown]
        )
        self.constants: tuple[Const, ...] | None = clean.constants if clean else _constants(regions)
        """All that it may be, if those are a few constants."""

    def __repr__(self) -> str:
        return f"Value({self.regions}{', tainted' if self.taints else ''})"


class Regions:
    """Makes values, and remembers the results of operations on them."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._values: dict[frozenset[Region], Value] = {}
        self._joins: dict[tuple[Value, Value], Value] = {}
        self._constants: dict[Const, Value] = {}
        self._unknowns: dict[tuple[str, Taints, bool], Value] = {}
        self._tainted: dict[tuple[Value, object], Value] = {}
        self._non_null: dict[Value, Value] = {}
        self._splits: dict[tuple[Value, tuple[str, ...]], tuple[Value, Value]] = {}
        self._singles: dict[Region, Value] = {}
        self._blurred: dict[Value, Value] = {}
        self._supertypes: dict[str, list[str]] = {}
        self.empty = self.of(())
        self.null = self.of([NULL_REGION])

    def of(self, regions: Iterable[Region], taints: Taints = ()) -> Value:
        listed = tuple(regions)
        if len(listed) > 1:
            listed = self._simplify(tuple(dict.fromkeys(listed)))
        key = frozenset(listed)
        value = self._values.get(key)
        if value is None:
            value = self._values[key] = Value(listed, (), None)
        return self.tainted(value, taints)

    def constant(self, constant: Const) -> Value:
        value = self._constants.get(constant)
        if value is None:
            value = self._constants[constant] = self._constant(constant)
        return value

    def some(self, type_: str, taints: Taints = (), *, nullable: bool = False) -> Value:
        """Any value of the type. Booleans carry no taint."""
        key = type_, taints, nullable
        value = self._unknowns.get(key)
        if value is None:
            taints = taint.uncertain(taints)
            if type_ == "void":
                value = self.null
            elif type_ == "boolean":
                value = self.of([Number("int", 0, 1)])
            elif type_ in BOXES:
                kind = {"long": "long", "float": "double", "double": "double"}.get(type_, "int")
                value = self.of([Number(kind)], taints)
            else:
                regions: list[Region] = [*[NULL_REGION] * nullable, Unknown(type_)]
                value = self.of(regions, () if type_ == BOXES["boolean"] else taints)
            self._unknowns[key] = value
        return value

    def tainted(self, value: Value, taints: Taints) -> Value:
        """The value with these taints in place of its own. A created object's are in its fields."""
        clean = value.clean
        if not taints or len(clean.created) + clean.nullable == len(clean.regions):
            return clean
        key = clean, taints if len(taints) == 1 else frozenset(taints)
        result = self._tainted.get(key)
        if result is None:
            result = self._tainted[key] = Value(clean.regions, taints, clean)
        return result

    def non_null(self, value: Value) -> Value:
        result = self._non_null.get(value)
        if result is None:
            kept = [region for region in value.regions if type(region) is not Null]
            result = self._non_null[value] = self.of(kept, value.taints)
        return result

    def join(self, first: Value, second: Value) -> Value:
        if first is second or second is self.empty:
            return first
        if first is self.empty:
            return second
        value = self._joins.get((first, second))
        if value is None:
            taints = taint.join(first.taints, second.taints)
            if _is_clean(first) or _is_clean(second):
                taints = taint.uncertain(taints)
            if taints:
                value = self.tainted(self.join(first.clean, second.clean), taints)
            else:
                value = self.of(first.regions + second.regions)
            self._joins[first, second] = value
        return value

    def widen(self, old: Value, new: Value) -> Value:
        """A join that cannot count upwards for long."""
        joined = self.join(old, new)
        if joined is old or old is self.empty:
            return joined
        count = sum(r.high - r.low + 1 for r in joined.regions if type(r) is Number)
        if count <= _MOST_COUNTED:
            return joined
        blurred = (Number(r.type) if type(r) is Number else r for r in joined.regions)
        return self.of(blurred, joined.taints)

    def blur(self, value: Value) -> Value:
        """The value with its numbers and strings forgotten."""
        if value not in self._blurred:
            self._blurred[value] = self.of(map(_blurred, value.regions), value.taints)
        return self._blurred[value]

    def single(self, region: Region) -> Value:
        value = self._singles.get(region)
        if value is None:
            value = self._singles[region] = self.of([region])
        return value

    def split(self, value: Value, types: tuple[str, ...]) -> tuple[Value, Value]:
        """The part of a value that may be of one of the types, and the part that may be of none."""
        parts = self._splits.get((value, types))
        if parts is None:
            parts = self._splits[value, types] = self._split(value, types)
        return parts

    def within(self, old: Value, new: Value) -> Value:
        """A narrowed value that has not traded an unknown object's type for an unrelated one."""
        program = self._program
        before = old.unknown
        kept: list[Region] = []
        for region in new.regions:
            is_below = any(program.is_subtype(region.type, each.type) for each in before)
            others = [each for each in before if program.may_overlap(each.type, region.type)]
            is_retyped = type(region) is Unknown and not is_below and others
            kept += others if is_retyped else [region]
        return self.of(kept, new.taints)

    def _split(self, value: Value, types: tuple[str, ...]) -> tuple[Value, Value]:
        program = self._program
        inside: list[Region] = []
        outside: list[Region] = [NULL_REGION] * value.nullable
        for region in self.non_null(value).regions:
            verdicts = [program.is_subtype(region.type, type_) for type_ in types]
            if any(verdicts):
                inside.append(region)
                continue
            outside.append(region)
            if type(region) is Unknown:
                inside += [
                    Unknown(each) for each in types if program.may_overlap(region.type, each)
                ]
            elif type(region) is Number:  # A model's stand-in for a box.
                inside += map(Unknown, types)
            elif None in verdicts:
                inside.append(region)
        return self.of(inside, value.taints), self.of(outside, value.taints)

    def _constant(self, constant: Const) -> Value:
        type_, value = constant
        if constant == NULL:
            return self.null
        if value is None or type_ in ("float", "double"):
            return self.some(type_)
        if type_ in BOXES and isinstance(value, int):
            return self.of([Number("long" if type_ == "long" else "int", value, value)])
        return self.of([Constant(type_, value)])

    def _simplify(self, regions: tuple[Region, ...]) -> tuple[Region, ...]:
        """Merges ranges, and leaves out what another region includes."""
        unknown = {region.type for region in regions if type(region) is Unknown}
        constants = [region.type for region in regions if type(region) is Constant]
        for type_, count in Counter(constants).items() if len(constants) > _MOST_STRINGS else ():
            most = _MOST_STRINGS if type_ == STRING else _MOST_CONSTANTS
            if count > most and type_ not in unknown:
                unknown.add(type_)
                regions = (*regions, Unknown(type_))
        unknown.discard(OBJECT)  # What is written through it is not seen through other types.
        kept: list[Region] = []
        numbers: list[Number] = []
        for region in regions:
            if type(region) is Number:
                numbers.append(region)
            elif type(region) is Unknown and len(unknown) > 1:
                if unknown.isdisjoint(self._above(region.type)):
                    kept.append(region)
            elif (
                type(region) is not Constant
                or not unknown
                or (region.type not in unknown and unknown.isdisjoint(self._above(region.type)))
            ):
                kept.append(region)
        return (*kept, *(_merge_ranges(numbers) if len(numbers) > 1 else numbers))

    def _above(self, type_: str) -> list[str]:
        above = self._supertypes.get(type_)
        if above is None:
            above = [each for each in self._program.supertypes(type_) if each != type_]
            self._supertypes[type_] = above
        return above


def _is_clean(value: Value) -> bool:
    return not value.taints and len(value.regions) > value.nullable


def _blurred(region: Region) -> Region:
    if type(region) is Number:
        return Number(region.type)
    if type(region) is Constant and (region.type == STRING or isinstance(region.value, int)):
        return Unknown(region.type)
    return region


def _merge_ranges(numbers: list[Number]) -> list[Number]:
    merged: list[Number] = []
    for number in sorted(numbers, key=lambda number: (number.type, number.low)):
        last = merged[-1] if merged else None
        if last and last.type == number.type and number.low <= last.high + 1:
            merged[-1] = Number(last.type, last.low, max(last.high, number.high))
        else:
            merged.append(number)
    if len(merged) > _MOST_RANGES:
        return [Number(type_) for type_ in dict.fromkeys(number.type for number in merged)]
    return merged


def _constants(regions: tuple[Region, ...]) -> tuple[Const, ...] | None:
    found: list[Const] = []
    for region in regions:
        if type(region) is Null:
            found.append(NULL)
        elif type(region) is Constant:
            found.append(Const(region.type, region.value))
        elif type(region) is Number and region.high - region.low < _MOST_RANGES:
            found += [Const(region.type, each) for each in range(region.low, region.high + 1)]
        else:
            return None
    return tuple(found)
