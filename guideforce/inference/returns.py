"""Goes on in the caller, once for each exit of the callee."""

from guideforce.inference.activation import Activation
from guideforce.inference.contexts import Context
from guideforce.inference.paths import Path
from guideforce.inference.signatures import IN_ORDER, Departure, Return, Trail
from guideforce.inference.states import SUBJECT, Local, Slot, State, renamed
from guideforce.inference.values import Value
from guideforce.pointsto.constraints import Guess


def enter(frame: Activation, path: Path, context: Context, guess: Guess | None) -> list[Path]:
    """`guess` is what it takes for the call to be made."""
    callee, lent = context
    name = callee.name
    trail = path.trail if guess is None else Trail.guessing(path.trail, frame.line, guess)
    frame.graph.departures.append(
        Departure(path.node, callee, path.excused, frame.line, trail, frame.function)
    )
    frame.eventful |= callee.eventful
    returned: list[Path] = []
    doubt = frame.doubt_about(callee.method.ref)
    path.trail = trail
    last = len(callee.exits) - 1
    withheld = path.facts - callee.state.facts  # The subject, if the callee was not told of it.
    for index, exit_ in enumerate(callee.exits):
        if SUBJECT in withheld and SUBJECT in exit_.state.facts:
            continue  # A run with two subjects is not judged; its twin with one is.
        result, *fates = exit_.state.slots
        is_plain = (
            exit_.state.heap == callee.state.heap
            and exit_.state.facts == callee.state.facts
            and fates == list(range(len(lent)))
        )
        if is_plain and isinstance(result, int):
            result = lent[result]
        leaves_trace = callee.eventful == IN_ORDER or (
            callee.eventful and (SUBJECT in callee.state.facts or SUBJECT in exit_.state.facts)
        )
        if is_plain and exit_.throws and not leaves_trace:
            frame.throw(path, result, name, excused=exit_.excused, doubt=doubt)
            continue
        after = path if index == last else path.fork()
        after.excused |= exit_.excused
        after.value = result
        if not is_plain:
            if SUBJECT in exit_.state.facts - callee.state.facts:
                after.forget_aliases()
            _take_back(frame, after, exit_.state, lent)
            after.facts |= withheld
        if leaves_trace:
            after.advance(frame.graph, Return(callee, index), frame.line)
        if exit_.throws:
            frame.throw(after, after.value, name, excused=False, doubt=doubt)
        else:
            returned.append(after)
    return returned


def _take_back(frame: Activation, path: Path, state: State, lent: list[int]) -> None:
    """Puts the callee's result, and its changes to the lent objects, into the caller's path."""
    (result, *fates), objects, path.facts = state
    place: dict[int, int] = {}
    escaped: dict[int, Slot] = {}
    for index, fate in zip(lent, fates, strict=True):
        if isinstance(fate, int) and fate not in place:
            place[fate] = index
        else:
            escaped[index] = place[fate] if isinstance(fate, int) else fate
    heap = list(path.heap)
    for index in escaped:
        heap[index] = heap[index]._replace(role=None)
    known = len(heap)
    for number, local in enumerate(objects):
        if number not in place:
            place[number] = len(heap)
            heap.append(local)
    for number, local in enumerate(objects):
        index = place[number]
        heap[index] = renamed(local if index < known else _with_context(frame, local), place)
    for index in lent:
        _keep_links(path.heap[index], index, heap, escaped)
    path.heap = heap
    path.value = place[result] if isinstance(result, int) else result
    if escaped:
        path.replace(escaped)


def _keep_links(old: Local, index: int, heap: list[Local], escaped: dict[int, Slot]) -> None:
    """A handle's fields never change, so the caller knows them still if the callee forgot them."""
    links = {key: slot for key, slot in old.fields if key.field.owner}
    if isinstance(old.region, Value) and links:
        if isinstance(escaped.get(index), Value):
            del escaped[index]
            heap[index] = heap[index].with_fields(links)
        else:
            heap[index] = heap[index].with_fields({**links, **dict(heap[index].fields)})


def _with_context(frame: Activation, local: Local) -> Local:
    """Objects that one method makes for different callers get different regions."""
    region, source = local.region, frame.signature.method.source
    if (
        source is None
        or isinstance(region, Value)
        or region.once
        or len(region.context) >= frame.tables.budgets.context
    ):
        return local
    site = source.owner, frame.line or -len(frame.graph.departures)
    named = frame.values.regions.variant(region, (*region.context, site), once=False)
    return local._replace(region=named)
