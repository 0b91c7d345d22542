"""The order on states, their join, and the escapes that a join may need."""

from collections.abc import Callable, Iterable

from guideforce.inference.heap import FieldTyping
from guideforce.inference.identity import Identity
from guideforce.inference.keys import PLAIN, REST, Key
from guideforce.inference.states import (
    HOLDS,
    NEW_JVM,
    SUBJECT,
    Local,
    Slot,
    State,
    Subject,
    freeze,
    reached,
    renamed,
    subject_in,
    substitute,
)
from guideforce.inference.values import Value, Values
from guideforce.names import zero
from guideforce.pointsto.regions import CreatedAt


class Lattice:
    def __init__(self, values: Values, fields: FieldTyping, identity: Identity) -> None:
        self._program = values.regions.program
        self._values = values
        self._identity = identity
        self._fields = fields

    def value(self, local: Local) -> Value:
        region = local.region
        return region if isinstance(region, Value) else self._values.single(region)

    def escape(self, slots: Iterable[Slot], heap: list[Local]) -> dict[int, Slot]:
        """Shares the objects that the slots reach. Returns the value that stands for each from now
        on, except for those that a per-object rule needs: they become handles, in place."""
        order = reached(slots, heap)
        if self._identity.has_acquired_subjects:
            self._name_parts_of_singletons(order, heap)
        values = {index: self.value(heap[index]) for index in order}
        moved: dict[int, Slot] = {}
        for index in order:
            region, fields, _ = heap[index]
            if type(region) is CreatedAt:
                held = [
                    (k, values[s] if isinstance(s, int) else s) for k, s in fields if k != HOLDS
                ]
                self._fields.publish(region, held)
                moved[index] = values[index]
        if any(heap[index].role for index in order):
            self._keep_handles(moved, heap)
        return moved

    def field(self, local: Local, key: Key) -> Slot:
        rest: Slot = self._values.empty
        for known, slot in local.fields:
            if known == key:
                return slot
            if known.part == REST and known.field == key.field:
                rest = slot
        return self._values.constant(zero(key.field.type)) if key.part == PLAIN else rest

    def covers(self, wide: State, narrow: State) -> bool:
        """SUB, for states whose local objects are the same."""
        if wide.heap != narrow.heap or wide.facts != narrow.facts:
            return False
        for one, other in zip(wide.slots, narrow.slots, strict=True):
            if one != other and (
                isinstance(one, int)
                or isinstance(other, int)
                or self._values.join(one, other) is not one
            ):
                return False
        return True

    def blur(self, state: State) -> State:
        def blurred(slot: Slot) -> Slot:
            return slot if isinstance(slot, int) else self._values.blur(slot)

        heap = [
            Local(region, tuple([(key, blurred(slot)) for key, slot in fields]), role)
            for region, fields, role in state.heap
        ]
        return State(tuple(map(blurred, state.slots)), tuple(heap), state.facts)

    def join(self, first: State, second: State, *, widen: bool = False) -> State:
        """A state that covers two of one kind. The objects that have no counterpart escape."""
        while True:
            partner, lonely_first, lonely_second = self._align(first, second)
            if not lonely_first and not lonely_second:
                break
            first = self._without(first, lonely_first)
            second = self._without(second, lonely_second)
        combine: Callable[[Value, Value], Value]
        combine = self._values.widen if widen else self._values.join

        def joined(one: Slot, other: Slot) -> Slot:
            return one if isinstance(one, int) or isinstance(other, int) else combine(one, other)

        heap = list(first.heap)
        for index, match in partner.items():
            one, other = heap[index], second.heap[match]
            fields = tuple([(key, joined(a, b)) for key, a, b in self._paired_fields(one, other)])
            region = one.region
            if isinstance(region, Value):
                region = combine(region, self.value(other))
            heap[index] = Local(region, fields, one.role if one.role == other.role else None)
        facts = first.facts
        if facts != second.facts:
            facts = (facts & second.facts) - {NEW_JVM}
        return freeze(list(map(joined, first.slots, second.slots)), heap, facts)[0]

    def _align(self, first: State, second: State) -> tuple[dict[int, int], list[int], list[int]]:
        partner: dict[int, int] = {}
        lonely_first: list[int] = []
        lonely_second: list[int] = []
        pairs: list[tuple[Slot, Slot]] = []
        if SUBJECT in first.facts and SUBJECT in second.facts:
            pairs.append((subject_in(first.heap)[0], subject_in(second.heap)[0]))
        if first.heap or second.heap:
            pairs += zip(first.slots, second.slots, strict=True)
        for one, other in pairs:
            if isinstance(one, int) and isinstance(other, int):
                if partner.get(one) == other:
                    continue
                left, right = first.heap[one], second.heap[other]
                if one not in partner and other not in partner.values() and _are_alike(left, right):
                    partner[one] = other
                    pairs += [(a, b) for _, a, b in self._paired_fields(left, right)]
                    continue
                if isinstance(left.region, Value) != isinstance(right.region, Value):
                    # The object escapes first; as a handle it may then fit the other one.
                    is_first = type(left.region) is CreatedAt
                    (lonely_first if is_first else lonely_second).append(one if is_first else other)
                    continue
            if isinstance(one, int):
                lonely_first.append(one)
            if isinstance(other, int):
                lonely_second.append(other)
        return partner, lonely_first, lonely_second

    def _paired_fields(self, one: Local, other: Local) -> list[tuple[Key, Slot, Slot]]:
        left, right = dict(one.fields), dict(other.fields)
        keys: Iterable[Key] = left
        if isinstance(one.region, Value):
            keys = [key for key in left if key in right]
        elif left.keys() != right.keys():
            is_held = HOLDS in left and HOLDS in right
            keys = [key for key in sorted(left.keys() | right.keys()) if is_held or key != HOLDS]
        return [
            (
                key,
                left[key] if key in left else self.field(one, key),
                right[key] if key in right else self.field(other, key),
            )
            for key in keys
        ]

    def _without(self, state: State, objects: list[int]) -> State:
        """A local object that can become a handle gets a second chance as one."""
        if not objects:
            return state
        heap = list(state.heap)
        handles = {i: self.value(heap[i]) for i in objects if isinstance(heap[i].region, Value)}
        moved = {**self.escape(objects, heap), **handles}
        holders: list[int] = []
        if SUBJECT in state.facts:
            subject = subject_in(heap)[0]
            holders = [
                i for i in range(len(heap)) if i != subject and subject in reached([i], heap)
            ]
        heap = [renamed(local, moved) for local in heap]
        for index in holders:
            if subject not in reached([index], heap):
                heap[index] = heap[index].with_fields({**dict(heap[index].fields), HOLDS: subject})
        return freeze(substitute(state.slots, moved), heap, state.facts)[0]

    def _keep_handles(self, moved: dict[int, Slot], heap: list[Local]) -> None:
        holders = {
            index: held
            for index in moved
            for held in reached([index], heap)[1:]
            if isinstance(heap[held].role, Subject)
        }
        kept = [index for index in moved if heap[index].role or index in holders]
        for index in kept:
            del moved[index]
        for index in kept:
            local = heap[index]
            links: dict[Key, Slot] = {HOLDS: holders[index]} if index in holders else {}
            for key, slot in local.fields:
                is_link = isinstance(slot, int) and slot not in moved and key.part == PLAIN
                if is_link and self._program.is_stable(key.field):
                    links[key] = slot
            heap[index] = Local(self.value(local), role=local.role).with_fields(links)

    def _name_parts_of_singletons(self, order: list[int], heap: list[Local]) -> None:
        """What a stable field of the only object of a region holds is the only one of its kind."""
        for index in order:
            whole = heap[index].region
            if type(whole) is not CreatedAt or not whole.once:
                continue
            for key, slot in heap[index].fields:
                if (
                    isinstance(slot, int)
                    and key.part == PLAIN
                    and self._program.is_stable(key.field)
                ):
                    part = heap[slot].region
                    if type(part) is CreatedAt and not part.once:
                        name = ((f"{whole.site} {whole.context} {key.field.name}", 0),)
                        named = self._values.regions.variant(part, name, once=True)
                        heap[slot] = heap[slot]._replace(region=named)


def _are_alike(one: Local, other: Local) -> bool:
    if isinstance(one.role, Subject) != isinstance(other.role, Subject):
        return False
    are_handles = isinstance(one.region, Value) and isinstance(other.region, Value)
    return are_handles or one.region == other.region
