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
    Unknown,
)
from guideforce.inference.taint import Taints
from guideforce.names import BOXES, NULL, OBJECT, STRING, Const

_MOST_STRINGS = 8
_MOST_CONSTANTS = 64
_MOST_RANGES = 6
_MOST_COUNTED = 4


class Value:
    """A union of regions, with their taint. Equal values are one object."""

    __slots__ = ("constants", "nullable", "regions", "taints")

    def __init__(self, regions: tuple[Region, ...], taints: Taints) -> None:
        self.regions = regions
        self.taints = taints
        self.nullable = NULL_REGION in regions
        self.constants = _constants(regions)
        """All that it may be, if those are a few constants."""

    def __repr__(self) -> str:
        return f"Value({self.regions}{', tainted' if self.taints else ''})"


class Regions:
    """Makes values, and remembers the results of operations on them."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._values: dict[tuple[frozenset[Region], frozenset[taint.Taint]], Value] = {}
        self._joins: dict[tuple[Value, Value], Value] = {}
        self._constants: dict[Const, Value] = {}
        self._unknowns: dict[tuple[str, Taints, bool], Value] = {}
        self._tainted: dict[tuple[Value, Taints], Value] = {}
        self._non_null: dict[Value, Value] = {}
        self._splits: dict[tuple[Value, tuple[str, ...]], tuple[Value, Value]] = {}
        self._singles: dict[Region, Value] = {}
        self._blurred: dict[Value, Value] = {}
        self.empty = self.of(())
        self.null = self.of([NULL_REGION])

    def of(self, regions: Iterable[Region], taints: Taints = ()) -> Value:
        listed = tuple(dict.fromkeys(regions))
        if len(listed) > 1:
            listed = self._simplify(listed)
        if taints and all(isinstance(region, Null | CreatedAt) for region in listed):
            taints = ()
        key = frozenset(listed), frozenset(taints)
        value = self._values.get(key)
        if value is None:
            value = self._values[key] = Value(listed, taints)
        return value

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
        """The value with these taints in place of its own."""
        if value.taints == taints:
            return value
        result = self._tainted.get((value, taints))
        if result is None:
            result = self._tainted[value, taints] = self.of(value.regions, taints)
        return result

    def non_null(self, value: Value) -> Value:
        result = self._non_null.get(value)
        if result is None:
            kept = [region for region in value.regions if region != NULL_REGION]
            result = self._non_null[value] = self.of(kept, value.taints)
        return result

    def join(self, first: Value, second: Value) -> Value:
        if first is second:
            return first
        value = self._joins.get((first, second))
        if value is None:
            taints = taint.join(first.taints, second.taints)
            if _is_clean(first) or _is_clean(second):
                taints = taint.uncertain(taints)
            value = self._joins[first, second] = self.of(first.regions + second.regions, taints)
        return value

    def widen(self, old: Value, new: Value) -> Value:
        """A join that cannot count upwards for long."""
        joined = self.join(old, new)
        if joined is old or old is self.empty:
            return joined
        count = sum(r.high - r.low + 1 for r in joined.regions if isinstance(r, Number))
        if count <= _MOST_COUNTED:
            return joined
        blurred = (Number(r.type) if isinstance(r, Number) else r for r in joined.regions)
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
        before = [region for region in old.regions if isinstance(region, Unknown)]
        kept: list[Region] = []
        for region in new.regions:
            is_below = any(program.is_subtype(region.type, each.type) for each in before)
            others = [each for each in before if program.may_overlap(each.type, region.type)]
            is_retyped = isinstance(region, Unknown) and not is_below and others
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
            if isinstance(region, Unknown):
                inside += [
                    Unknown(each) for each in types if program.may_overlap(region.type, each)
                ]
            elif isinstance(region, Number):  # A model's stand-in for a box.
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
        unknown = {region.type for region in regions if isinstance(region, Unknown)}
        if len(regions) > _MOST_STRINGS:
            constants = Counter(region.type for region in regions if isinstance(region, Constant))
            for type_, count in constants.items():
                most = _MOST_STRINGS if type_ == STRING else _MOST_CONSTANTS
                if count > most and type_ not in unknown:
                    unknown.add(type_)
                    regions = (*regions, Unknown(type_))
        unknown.discard(OBJECT)  # What is written through it is not seen through other types.
        kept: list[Region] = []
        for region in regions:
            if unknown and isinstance(region, Unknown | Constant):
                including = len(unknown.intersection(self._program.supertypes(region.type)))
                if including > (isinstance(region, Unknown) and region.type != OBJECT):
                    continue
            if not isinstance(region, Number):
                kept.append(region)
        return (*kept, *_merge_ranges([each for each in regions if isinstance(each, Number)]))


def _is_clean(value: Value) -> bool:
    return not value.taints and len(value.regions) > value.nullable


def _blurred(region: Region) -> Region:
    if isinstance(region, Number):
        return Number(region.type)
    if isinstance(region, Constant) and (region.type == STRING or isinstance(region.value, int)):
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
        if isinstance(region, Null):
            found.append(NULL)
        elif isinstance(region, Constant):
            found.append(Const(region.type, region.value))
        elif isinstance(region, Number) and region.high - region.low < _MOST_RANGES:
            found += [Const(region.type, each) for each in range(region.low, region.high + 1)]
        else:
            return None
    return tuple(found)
