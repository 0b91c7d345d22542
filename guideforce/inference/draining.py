"""A for-each loop over a concurrent collection ends only if its body does not refill it.

What a body does is known once all regions are, so such loops are first taken to end and then
reviewed here.
"""

from collections.abc import Iterable

from guideforce.fj.program import Program
from guideforce.fj.syntax import Function
from guideforce.graphs import components
from guideforce.inference.activation import Activation
from guideforce.inference.heap.keys import PLAIN
from guideforce.inference.paths import Path
from guideforce.inference.regions import CreatedAt, Region, Unknown
from guideforce.inference.signatures import LoopHead, Signature
from guideforce.inference.states import Slot
from guideforce.inference.values import Value
from guideforce.names import OBJECT


def loop_head(now: Activation, function: Function, path: Path) -> LoopHead:
    proves_loops = now.tables.bounds.proves_loops
    is_finite = function.finite or (function.is_counted and proves_loops)
    advances = bool(function.counters or function.iterator)
    head = LoopHead(now.function, is_finite, function.line, (), advances)
    if function.iterator and proves_loops and not is_finite:
        types = _drained(now.program, path, path.env[function.iterator])
        return head if types is None else head._replace(finite=True, drained=types)
    return head


def _drained(program: Program, path: Path, iterator: Slot) -> tuple[str, ...] | None:
    """The types of the refillable collections behind an iterator; None if it may never end."""
    first = path.heap[iterator].region if isinstance(iterator, int) else iterator
    if isinstance(first, Value):
        is_finite = all(
            program.is_finite_iterator(r.type) for r in first.regions if r.type != "null"
        )
        return (OBJECT,) if is_finite else None
    if not program.is_finite_iterator(first.type):
        return None
    regions: list[Region] = []
    slots = [iterator]
    for slot in slots:
        held = path.heap[slot].region if isinstance(slot, int) else slot
        regions += held.regions if isinstance(held, Value) else [held]
        fields = path.heap[slot].fields if isinstance(slot, int) else ()
        slots += [s for k, s in fields if k.part == PLAIN and not k.field.owner and s not in slots]
    return tuple(refillable(program, regions))


def refillable(program: Program, regions: Iterable[Region]) -> list[str]:
    objects = (region for region in regions if type(region) in (CreatedAt, Unknown))
    return [region.type for region in objects if program.is_refillable(region.type)]


def review(program: Program, signatures: Iterable[Signature]) -> None:
    refilled: dict[Signature, frozenset[str]] = {}

    def by(callee: Signature) -> frozenset[str]:
        for part in components([callee], lambda s: [c for c in s.callees() if c not in refilled]):
            own = (type_ for each in part for _, type_ in each.graph.refills)
            below = (refilled.get(c, ()) for each in part for c in each.callees())
            refilled.update(dict.fromkeys(part, frozenset(own).union(*below)))
        return refilled[callee]

    for signature in signatures:
        graph = signature.graph
        for node, head in graph.heads.items():
            if head.drained:
                inside = range(head.order, signature.method.functions[head.order].last + 1)
                types = {type_ for function, type_ in graph.refills if function in inside}
                for call in graph.departures:
                    if call.callee and call.function in inside:
                        types |= (
                            refilled[call.callee] if call.callee in refilled else by(call.callee)
                        )
                if any(program.may_overlap(a, b) for a in types for b in head.drained):
                    graph.heads[node] = head._replace(finite=False)
