"""What a value holds, through local objects and shared ones."""

from collections.abc import Iterable

from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.scalars import NULL_REGION
from guideforce.inference.states import Slot, reached
from guideforce.inference.taint import Taints
from guideforce.inference.values import Value
from guideforce.names import BOXES, Field
from guideforce.pointsto.filters import Filter


def held_taints(frame: Activation, path: Path, slots: Iterable[Slot]) -> Taints:
    """The taint of the slots and of all that they hold."""
    listed = list(slots)
    for index in reached(listed, path.heap):
        region, fields, _ = path.heap[index]
        listed += [region] if isinstance(region, Value) else []
        listed += [slot for key, slot in fields if _carries_taint(key.field)]
    taints: Taints = ()
    for slot in listed:
        if not isinstance(slot, int):
            taints = taint.join(taints, frame.fields.held_taints(slot))
    return taints


def held_callbacks(frame: Activation, path: Path, args: list[Slot], filter_: Filter) -> list[Slot]:
    """Null or the shared ones, and then each local one."""
    shared, taints, locals_ = _within(frame, path, args)
    shared = frame.fields.within(shared, is_for_callbacks=True)
    objects = frame.tables.analysis.filters.apply(filter_, shared)
    own: list[Slot] = [i for i in locals_ if frame.program.calls_back(_type_of(path, i))]
    return [frame.values.of([NULL_REGION], objects, taint.uncertain(taints)), *own]


def aliases(frame: Activation, path: Path, args: list[Slot], type_: str) -> int:
    """The shared objects that the slots are or directly hold, as results of the type."""
    found = 0
    for arg in args:
        if not isinstance(arg, int):
            found |= frame.fields.within(arg.objects, is_for_callbacks=False)
            continue
        for key, slot in path.heap[arg].fields:
            found |= 0 if key.field.owner or isinstance(slot, int) else slot.objects
    return frame.tables.analysis.filters.apply(Filter("alias", (type_,)), found) if found else 0


def _within(frame: Activation, path: Path, args: list[Slot]) -> tuple[int, Taints, list[int]]:
    """What library code can find in the slots: shared objects, their own taint, local objects."""
    shared, locals_ = 0, []
    taints: Taints = ()
    slots = list(dict.fromkeys(args))
    for slot in slots:
        if not isinstance(slot, int):
            shared |= slot.objects
            taints = taint.join(taints, slot.taints)
        elif isinstance(region := path.heap[slot].region, Value):
            slots += [region] * (region not in slots)
        else:
            locals_.append(slot)
            inside = (held for key, held in path.heap[slot].fields if not key.field.owner)
            slots += [held for held in dict.fromkeys(inside) if held not in slots]
    return shared, taints, locals_


def _type_of(path: Path, index: int) -> str:
    region = path.heap[index].region
    assert not isinstance(region, Value)
    return region.type


def _carries_taint(field: Field) -> bool:
    """The numbers in arrays and models are lengths and positions."""
    return bool(field.owner) or field.type not in BOXES
