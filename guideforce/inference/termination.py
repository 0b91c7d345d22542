"""A for-each loop over a concurrent collection ends only if its body does not refill it.

What a body does is known once all regions are, so such loops are first taken to end and then
reviewed here.
"""

from collections.abc import Iterable

from guideforce.fj.program import Program
from guideforce.fj.syntax import Function
from guideforce.graphs import components
from guideforce.inference.activation import Activation
from guideforce.inference.keys import PLAIN
from guideforce.inference.paths import Path
from guideforce.inference.signatures import ANY_FUNCTION, LoopHead, Signature
from guideforce.inference.states import Slot
from guideforce.inference.values import Value
from guideforce.names import OBJECT


def loop_head(frame: Activation, function: Function, path: Path) -> LoopHead:
    proves_loops = frame.tables.budgets.proves_loops
    is_finite = function.finite or (function.is_counted and proves_loops)
    advances = bool(function.counters or function.iterator)
    head = LoopHead(frame.function, is_finite, function.line, (), advances)
    if function.iterator and proves_loops and not is_finite:
        types = _drained(frame, path, path.env[function.iterator])
        return head if types is None else head._replace(finite=True, drained=types)
    return head


def _drained(frame: Activation, path: Path, iterator: Slot) -> tuple[str, ...] | None:
    """The types of the refillable collections behind an iterator; None if it may never end."""
    program, values = frame.program, frame.values
    if not all(map(program.is_finite_iterator, values.types(frame.view(path, iterator)))):
        return None
    if not isinstance(iterator, int) or isinstance(path.heap[iterator].region, Value):
        return (OBJECT,)
    types: list[str] = []
    slots: list[Slot] = [iterator]
    for slot in slots:
        types += values.types(frame.view(path, slot))
        fields = path.heap[slot].fields if isinstance(slot, int) else ()
        slots += [s for k, s in fields if k.part == PLAIN and not k.field.owner and s not in slots]
    return tuple(refillable(program, types))


def refillable(program: Program, types: Iterable[str]) -> list[str]:
    return [each for each in types if program.is_refillable(each)]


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
                last = signature.method.functions[head.order].last
                inside = {ANY_FUNCTION, *range(head.order, last + 1)}
                types = {type_ for function, type_ in graph.refills if function in inside}
                for call in graph.departures:
                    if call.callee and call.function in inside:
                        types |= (
                            refilled[call.callee] if call.callee in refilled else by(call.callee)
                        )
                if any(program.may_overlap(a, b) for a in types for b in head.drained):
                    graph.heads[node] = head._replace(finite=False)
