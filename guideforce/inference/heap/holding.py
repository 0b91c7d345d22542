"""What a value holds, through local objects and shared ones."""

from collections.abc import Iterable

from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.regions import Null, Region, Taints
from guideforce.inference.states import Slot, reached
from guideforce.inference.values import Value
from guideforce.names import BOXES, OBJECT, Field


def held_taints(now: Activation, path: Path, slots: Iterable[Slot]) -> Taints:
    """The taint of the slots and of all that they hold."""
    listed = list(slots)
    for index in reached(listed, path.heap):
        region, fields, _ = path.heap[index]
        listed += [region] if isinstance(region, Value) else []
        listed += [slot for key, slot in fields if _carries_taint(key.field)]
    taints: Taints = ()
    for slot in listed:
        if not isinstance(slot, int):
            taints = taint.join(taints, now.fields.held_taints(slot))
    return taints


def held_callbacks(now: Activation, path: Path, args: list[Slot], *, unknown: bool) -> list[Slot]:
    """Null or the shared ones, and then each local one."""
    shared: list[Region] = [Null()]
    locals_: list[Slot] = []
    slots = list(dict.fromkeys(args))
    for slot in slots:
        if not isinstance(slot, int):
            shared += now.fields.callbacks.held(slot, now.tables.bounds.regions).regions
            foreign = slot.unknown if unknown else []
            shared += [region for region in foreign if _may_call_back(now, region.type)]
        elif isinstance(region := path.heap[slot].region, Value):
            slots += [region] * (region not in slots)
        else:
            locals_ += [slot] if now.program.calls_back(region.type) else []
            inside = (held for key, held in path.heap[slot].fields if not key.field.owner)
            slots += [held for held in dict.fromkeys(inside) if held not in slots]
    taints = tuple(t for slot in slots if not isinstance(slot, int) for t in slot.taints)
    return [now.fields.limit(now.regions.of(shared, taint.join((), taints))), *locals_]


def _may_call_back(now: Activation, type_: str) -> bool:
    return now.program.calls_back(type_) or (
        type_ == OBJECT and bool(now.fields.exposed_classes.below(OBJECT))
    )


def _carries_taint(field: Field) -> bool:
    """The numbers in arrays and models are lengths and positions."""
    return bool(field.owner) or field.type not in BOXES
