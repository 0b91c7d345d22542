"""Generic signatures, which calls share when they differ only in where their arguments were made.

A callee need not know the site of a local object, nor the source of a taint, unless it stores them
in shared memory. It is first typed with placeholders for both. If that does not do, the typing is
given up, and its callers ask for a signature of their own.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from guideforce.inference import taint
from guideforce.inference.regions import LENT, CreatedAt, Origin
from guideforce.inference.states import Local, Slot, State
from guideforce.inference.values import Regions, Value


class Arguments(NamedTuple):
    """What the placeholders stand for in one call, by their number."""

    heap: tuple[Local, ...]
    origins: tuple[Origin, ...]


class Placeholders:
    def __init__(self, regions: Regions) -> None:
        self._regions = regions
        self._lent: dict[tuple[str, int], CreatedAt] = {}
        self._hidden: dict[tuple[Value, tuple[Origin, ...]], Value] = {}
        self._restored: dict[tuple[Value, tuple[Origin, ...]], Value] = {}

    def generalise(self, state: State) -> tuple[State, Arguments] | None:
        """None if there is nothing to hide."""
        origins = _origins(state)
        if not origins and not any(map(_has_site, state.heap)):
            return None
        general = _with_values(state, lambda v: self._hide(v, origins)) if origins else state
        heap = [
            Local(self._placeholder(local, index), local.fields, local.role)
            for index, local in enumerate(general.heap)
        ]
        return State(general.slots, tuple(heap), state.facts), Arguments(state.heap, origins)

    def restore(self, state: State, arguments: Arguments) -> State:
        """An exit of a generic signature, as one of its callers sees it."""
        if arguments.origins:
            state = _with_values(state, lambda value: self.restore_value(value, arguments))
        heap = [
            Local(arguments.heap[local.region.label].region, local.fields, local.role)
            if type(local.region) is CreatedAt and local.region.method is LENT
            else local
            for local in state.heap
        ]
        return State(state.slots, tuple(heap), state.facts)

    def restore_value(self, value: Value, arguments: Arguments) -> Value:
        if not value.taints:
            return value
        key = value, arguments.origins
        if key not in self._restored:
            restored = [
                each._replace(origin=arguments.origins[each.origin.line])
                if each.origin.is_placeholder
                else each
                for each in value.taints
            ]
            self._restored[key] = self._regions.tainted(value, taint.join((), tuple(restored)))
        return self._restored[key]

    def _hide(self, value: Value, origins: tuple[Origin, ...]) -> Value:
        key = value, origins
        if key not in self._hidden:
            taints = [
                each._replace(origin=Origin(None, origins.index(each.origin), ""))
                for each in value.taints
            ]
            self._hidden[key] = self._regions.tainted(value, tuple(taints))
        return self._hidden[key]

    def _placeholder(self, local: Local, index: int) -> CreatedAt | Value:
        if type(local.region) is not CreatedAt or local.region.once:
            return local.region
        key = local.region.type, index
        if key not in self._lent:
            self._lent[key] = CreatedAt(local.region.type, LENT, index, 0)
        return self._lent[key]


def has_placeholders(state: State) -> bool:
    regions = (local.region for local in state.heap)
    is_lent = any(type(each) is CreatedAt and each.method is LENT for each in regions)
    return is_lent or any(origin.is_placeholder for origin in _origins(state))


def _has_site(local: Local) -> bool:
    return type(local.region) is CreatedAt and not local.region.once


def _origins(state: State) -> tuple[Origin, ...]:
    slots: list[Slot] = list(state.slots)
    for local in state.heap:
        slots += [slot for _, slot in local.fields]
        if isinstance(local.region, Value):
            slots.append(local.region)
    origins = [each.origin for slot in slots if isinstance(slot, Value) for each in slot.taints]
    return tuple(dict.fromkeys(origins)) if origins else ()


def _with_values(state: State, change: Callable[[Value], Value]) -> State:
    """The state with each tainted value changed."""

    def changed(slots: Iterable[Slot]) -> list[Slot]:
        return [change(s) if isinstance(s, Value) and s.taints else s for s in slots]

    heap = []
    for region, fields, role in state.heap:
        held = zip([key for key, _ in fields], changed([s for _, s in fields]), strict=True)
        seen = change(region) if isinstance(region, Value) and region.taints else region
        heap.append(Local(seen, tuple(held), role))
    return State(tuple(changed(state.slots)), tuple(heap), state.facts)
