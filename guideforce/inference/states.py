"""Typing environments, with the objects that have not escaped.

An object that only the current activation can reach is *local*: it is one object and not a
summary, so its fields are updated strongly. A call hands the local objects that its arguments
reach to the callee, which hands them back. When an object is stored in shared memory, or two
environments cannot be aligned around it, it *escapes* into the field typing.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from guideforce.inference.fields import PLAIN, REST, FieldTyping, Key
from guideforce.inference.regions import CreatedAt, Regions, Value
from guideforce.names import zero

Slot: TypeAlias = Value | int
"""What a variable or field holds: shared values, or exactly the local object with this index."""

NEW_JVM = "<new JVM>"


class Local(NamedTuple):
    region: CreatedAt
    fields: tuple[tuple[Key, Slot], ...] = ()
    """Sorted by key."""

    def with_fields(self, fields: dict[Key, Slot]) -> "Local":
        return Local(self.region, tuple(sorted(fields.items())))


class State(NamedTuple):
    """Slots and the local objects that they reach, numbered so that equal shapes are equal."""

    slots: tuple[Slot, ...]
    heap: tuple[Local, ...] = ()
    facts: frozenset[str] = frozenset()
    """The classes known to be initialised; with NEW_JVM, no other tracked class is."""


def freeze(
    slots: Sequence[Slot], heap: Sequence[Local], facts: frozenset[str]
) -> tuple[State, list[int]]:
    """The state of these slots, and the index in `heap` of each of its objects."""
    order = reached(slots, heap) if heap else []
    if not order:
        return State(tuple(slots), (), facts), order
    if order == list(range(len(order))):
        return State(tuple(slots), tuple(heap[: len(order)]), facts), order
    number: dict[int, Slot] = {old: new for new, old in enumerate(order)}
    objects = tuple([renamed(heap[old], number) for old in order])
    return State(tuple(substitute(slots, number)), objects, facts), order


def reached(slots: Iterable[Slot], heap: Sequence[Local]) -> list[int]:
    order: list[int] = []
    for slot in slots:
        if type(slot) is int and slot not in order:
            order.append(slot)
    for index in order:
        for _, slot in heap[index].fields:
            if type(slot) is int and slot not in order:
                order.append(slot)
    return order


def substitute(slots: Iterable[Slot], moved: dict[int, Slot]) -> list[Slot]:
    return [moved.get(slot, slot) if type(slot) is int else slot for slot in slots]


def renamed(local: Local, moved: Mapping[int, Slot]) -> Local:
    for _, slot in local.fields:
        if type(slot) is int:
            fields = [(k, moved.get(s, s) if type(s) is int else s) for k, s in local.fields]
            return Local(local.region, tuple(fields))
    return local


class States:
    """The operations on states that may make objects escape."""

    def __init__(self, regions: Regions, fields: FieldTyping) -> None:
        self._regions = regions
        self._fields = fields

    def escape(self, slots: Iterable[Slot], heap: Sequence[Local]) -> dict[int, Slot]:
        """Shares the objects that the slots reach. Returns what now stands for each of them."""
        order = reached(slots, heap)
        values = {index: self._regions.single(heap[index].region) for index in order}
        for index in order:
            fields = [(k, values[s] if isinstance(s, int) else s) for k, s in heap[index].fields]
            self._fields.add_object(heap[index].region, fields)
        return dict(values)

    def field(self, local: Local, key: Key) -> Slot:
        rest: Slot = self._regions.empty
        for known, slot in local.fields:
            if known == key:
                return slot
            if known.part == REST and known.field == key.field:
                rest = slot
        return self._regions.constant(zero(key.field.type)) if key.part == PLAIN else rest

    def covers(self, wide: State, narrow: State) -> bool:
        """SUB, for states whose local objects are the same."""
        if wide.heap != narrow.heap or wide.facts != narrow.facts:
            return False
        for one, other in zip(wide.slots, narrow.slots, strict=True):
            if one is not other and (
                isinstance(one, int)
                or isinstance(other, int)
                or self._regions.join(one, other) is not one
            ):
                return False
        return True

    def blur(self, state: State) -> State:
        def blurred(slot: Slot) -> Slot:
            return slot if isinstance(slot, int) else self._regions.blur(slot)

        heap = [
            Local(local.region, tuple([(key, blurred(slot)) for key, slot in local.fields]))
            for local in state.heap
        ]
        return State(tuple(map(blurred, state.slots)), tuple(heap), state.facts)

    def join(self, first: State, second: State, *, widen: bool = False) -> State:
        """A state that covers both. The objects that have no counterpart escape."""
        while True:
            partner, lonely_first, lonely_second = self._align(first, second)
            if not lonely_first and not lonely_second:
                break
            first = self._without(first, lonely_first)
            second = self._without(second, lonely_second)
        combine: Callable[[Value, Value], Value]
        combine = self._regions.widen if widen else self._regions.join

        def joined(one: Slot, other: Slot) -> Slot:
            return one if isinstance(one, int) or isinstance(other, int) else combine(one, other)

        heap = []
        for index, local in enumerate(first.heap):
            pairs = self._paired_fields(local, second.heap[partner[index]])
            heap.append(Local(local.region, tuple([(k, joined(a, b)) for k, a, b in pairs])))
        facts = first.facts
        if facts != second.facts:
            facts = (facts & second.facts) - {NEW_JVM}
        return freeze(list(map(joined, first.slots, second.slots)), heap, facts)[0]

    def _align(self, first: State, second: State) -> tuple[dict[int, int], list[int], list[int]]:
        partner: dict[int, int] = {}
        lonely_first: list[int] = []
        lonely_second: list[int] = []
        pairs = (
            list(zip(first.slots, second.slots, strict=True)) if first.heap or second.heap else []
        )
        for one, other in pairs:
            if isinstance(one, int) and isinstance(other, int):
                if partner.get(one) == other:
                    continue
                left, right = first.heap[one], second.heap[other]
                is_free = one not in partner and other not in partner.values()
                if is_free and left.region == right.region:
                    partner[one] = other
                    pairs += [(a, b) for _, a, b in self._paired_fields(left, right)]
                    continue
            if isinstance(one, int):
                lonely_first.append(one)
            if isinstance(other, int):
                lonely_second.append(other)
        return partner, lonely_first, lonely_second

    def _paired_fields(self, one: Local, other: Local) -> list[tuple[Key, Slot, Slot]]:
        left, right = dict(one.fields), dict(other.fields)
        return [
            (
                key,
                left[key] if key in left else self.field(one, key),
                right[key] if key in right else self.field(other, key),
            )
            for key in (left if left.keys() == right.keys() else sorted(left.keys() | right.keys()))
        ]

    def _without(self, state: State, objects: list[int]) -> State:
        if not objects:
            return state
        moved = self.escape(objects, state.heap)
        heap = [renamed(local, moved) for local in state.heap]
        return freeze(substitute(state.slots, moved), heap, state.facts)[0]
