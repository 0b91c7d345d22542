"""Goes on in the caller, once for each exit of the callee."""

from msgspec.structs import replace

from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.scaling.detail import Choice
from guideforce.inference.signatures import IN_ORDER, Departure, Return
from guideforce.inference.states import HIGHEST, SUBJECT, Local, Slot, State, renamed, subject_in
from guideforce.inference.subjects import holds_subject
from guideforce.inference.values import Value

_UNDECLARED = 2
"""The doubt about an exception from a method that declares none. That about a `throw` is 1."""


def enter(now: Activation, path: Path, choice: Choice) -> list[Path]:
    callee, lent, given, hidden = choice
    name = callee.name
    if given:
        now.note(path, "flow", name, given)
    now.graph.departures.append(
        Departure(path.node, callee, path.excused, now.line, path.trail, now.function)
    )
    now.eventful |= callee.eventful
    returned: list[Path] = []
    doubt = 0 if now.program.declares_exceptions(callee.method.ref) else _UNDECLARED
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
        elif hidden and not isinstance(result, int):
            result = now.tables.placeholders.restore_value(result, hidden)
        leaves_trace = callee.eventful == IN_ORDER or (
            callee.eventful and (SUBJECT in callee.state.facts or SUBJECT in exit_.state.facts)
        )
        if is_plain and exit_.throws and not leaves_trace:
            now.throw(path, result, name, excused=exit_.excused, doubt=doubt)
            continue
        after = path if index == last else path.fork()
        after.excused |= exit_.excused
        after.value = result
        if not is_plain:
            is_handed_back = SUBJECT in exit_.state.facts - callee.state.facts
            if is_handed_back:
                after.forget_aliases()
            state = now.tables.placeholders.restore(exit_.state, hidden) if hidden else exit_.state
            _take_back(now, after, state, lent)
            after.facts |= withheld
            if is_handed_back and now.tables.effort.is_crowded:
                _raise_subject(after)
        if leaves_trace:
            after.advance(now.graph, Return(callee, index), now.line)
        if exit_.throws:
            now.throw(after, after.value, name, excused=False, doubt=doubt)
        else:
            if not isinstance(after.value, int) and after.value.taints and not given:
                now.note(after, "flow", name, after.value.taints)
            returned.append(after)
    return returned


def _take_back(now: Activation, path: Path, state: State, lent: list[int]) -> None:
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
        heap[index] = renamed(local if index < known else _with_context(now, local), place)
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


def _raise_subject(path: Path) -> None:
    index, subject = subject_in(path.heap)
    is_held = path.value != index and holds_subject(path, path.value)
    if is_held or subject.is_findable or not subject.is_created:
        path.cast(index, subject._replace(height=min(subject.height + 1, HIGHEST)))


def _with_context(now: Activation, local: Local) -> Local:
    """Objects that one method makes for different callers get different regions."""
    region, source = local.region, now.signature.method.source
    if (
        source is None
        or isinstance(region, Value)
        or region.once
        or len(region.context) >= now.tables.bounds.context
    ):
        return local
    site = source.owner, now.line or -len(now.graph.departures)
    return local._replace(region=replace(region, context=(*region.context, site)))
