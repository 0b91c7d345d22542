"""Per-object rules. Where an object is created or acquired, a run may choose it as its subject.

Only events on the subject count, and only a trace with exactly one choice is judged. Every object
is covered, as some run chooses it and no other. The subject is forgotten as soon as nothing that
happens to it can matter any more, so that its runs can merge with the others again.
"""

from guideforce.fj import syntax as fj
from guideforce.inference.activation import Activation
from guideforce.inference.conditions import disjoint
from guideforce.inference.paths import Path
from guideforce.inference.regions import CreatedAt, Unknown
from guideforce.inference.signatures import HANDLES, INTO_A_FIELD, ITS_CALLER, THE_SUBJECT
from guideforce.inference.states import HIGHEST, HOLDS, SUBJECT, Slot, Subject, reached, subject_in
from guideforce.inference.values import Value
from guideforce.names import Field, Operand

_CHOICES = ("created", "fresh", "acquired")


def on_subject(now: Activation, path: Path, term: fj.OnSubject) -> list[Path]:
    if term.action in _CHOICES:
        return _choose(now, path, term)
    if term.action == "event":
        return _event(now, path, term)
    if SUBJECT in path.facts:
        index, subject = subject_in(path.heap)
        if subject.protocol is term.protocol and now.reference(path, term.value) == index:
            if term.action == "failed":
                _release(now, path, None)
            elif subject.phase == 0 and not subject.is_created:  # An attempt that came to nothing.
                path.forget_subject()
    return [path]


def in_sketch(now: Activation, term: fj.OnSubject) -> None:
    """No sketch has a subject."""
    if term.action in _CHOICES:
        now.tables.promote()
    elif term.action == "event" and term.protocol.watches_aliases:
        now.needs |= THE_SUBJECT


def holds_subject(path: Path, slot: Slot) -> bool:
    if SUBJECT not in path.facts or not isinstance(slot, int):
        return False
    return subject_in(path.heap)[0] in reached([slot], path.heap)


def stored(now: Activation, path: Path, base: Operand | None, field: Field, *, holds: bool) -> None:
    """After a write to shared memory, or a weak one, of a value that may hold the subject."""
    if SUBJECT not in path.facts:
        return
    index, subject = subject_in(path.heap)
    if not subject.is_created:
        return
    if not holds:
        if subject.kept_in == field:
            path.cast(index, subject._replace(is_released=False, kept_in=None))
            now.emit(path, fj.Emit(subject.protocol.lost))
    elif base is None or _outlives(now, now.slot(path, base)):
        _release(now, path, field if field.owner else None)
        if base is not None and now.tables.effort.is_crowded:
            now.needs |= ITS_CALLER | INTO_A_FIELD
    else:
        link(now, path, base)


def link(now: Activation, path: Path, holder: Operand) -> None:
    """Notes that an object holds the subject, which then outlives the entry if that object does."""
    index, slot = subject_in(path.heap)[0], now.pin(path, holder)
    if slot != index:
        path.put(slot, path.heap[slot].with_fields({**dict(path.heap[slot].fields), HOLDS: index}))


def read(path: Path, field: Field) -> None:
    """Once the field has been read, the subject may have been handed on from there."""
    if SUBJECT in path.facts and subject_in(path.heap)[1].kept_in == field:
        settle(path)


def settle(path: Path) -> None:
    """Makes a release final."""
    if SUBJECT in path.facts:
        index, subject = subject_in(path.heap)
        if subject.is_released and subject.protocol.only_debts:
            path.forget_subject()
        elif subject.kept_in:
            path.cast(index, subject._replace(kept_in=None))


def widen_holder(now: Activation, path: Path) -> None:
    """In a crowded program, an object that is returned with a subject inside is not followed far.

    It is widened, and so counts as the caller's.
    """
    if SUBJECT in now.signature.state.facts or not holds_subject(path, path.value):
        return
    index, subject = subject_in(path.heap)
    assert isinstance(path.value, int)
    is_shared = isinstance(path.heap[path.value].region, Value)
    if path.value != index and subject.is_created and (is_shared or subject.height == HIGHEST):
        _release(now, path, None)


def _outlives(now: Activation, base: Slot) -> bool:
    return not isinstance(base, int) and all(
        type(region) is Unknown or (type(region) is CreatedAt and now.fields.lasts(region))
        for region in base.regions
    )


def _release(now: Activation, path: Path, field: Field | None) -> None:
    index, subject = subject_in(path.heap)
    if subject.is_released:
        settle(path)
        return
    path.cast(index, subject._replace(is_released=True, kept_in=field))
    now.emit(path, fj.Emit(subject.protocol.released))
    if field is None:
        settle(path)


def _choose(now: Activation, path: Path, term: fj.OnSubject) -> list[Path]:
    protocol, slot = term.protocol, now.reference(path, term.value)
    value = now.view(path, slot)
    if term.action == "acquired" and not isinstance(now.slot(path, term.value), int):
        now.needs |= HANDLES
    role = path.heap[slot].role if isinstance(slot, int) else None
    if isinstance(role, Subject) or (role == "fresh" and term.action != "acquired"):
        return [path]
    paths = [path]
    is_harmless = path.excused and protocol.only_debts and protocol.excuses
    if SUBJECT not in path.facts and len(value.regions) > value.nullable and not is_harmless:
        chosen = path.fork()
        index = now.pin(chosen, term.value)
        now.refine(chosen, term.value, now.regions.non_null(value))
        is_findable = protocol.watches_aliases or _is_singleton(now.view(chosen, index))
        chosen.forget_aliases()
        chosen.cast(index, Subject(protocol, term.action != "acquired", is_findable))
        chosen.facts |= {SUBJECT}
        now.emit(chosen, term.event)
        made = value.created
        is_stored = len(made) == len(value.regions) and not isinstance(
            now.slot(path, term.value), int
        )
        is_stored &= bool(now.tables.bounds.local_objects)  # Else all objects are shared.
        if term.action != "acquired" and is_stored and all(map(now.fields.lasts, made)):
            _release(now, chosen, None)  # The call itself has put it away.
        paths.append(chosen)
    if term.action == "fresh" and protocol.watches_aliases and len(value.regions) > value.nullable:
        path.cast(now.pin(path, term.value), "fresh")
    return paths


def _event(now: Activation, path: Path, term: fj.OnSubject) -> list[Path]:
    slot, protocol = now.reference(path, term.value), term.protocol
    is_shared = not isinstance(now.slot(path, term.value), int)
    value = now.view(path, slot)
    if is_shared and (protocol.watches_aliases or _is_singleton(value)):
        now.needs |= THE_SUBJECT
    if SUBJECT not in path.facts:
        return [path]
    index, subject = subject_in(path.heap)
    known = path.heap[index].region
    if subject.protocol is not protocol:
        return [path]
    if slot == index or (is_shared and known is value and _is_singleton(value)):
        return [_fire(now, path, term.event)]
    role = path.heap[slot].role if isinstance(slot, int) else None
    if not is_shared or not isinstance(known, Value) or term.event.event in protocol.harmless:
        return [path]
    if role == "distinct" or (role == "fresh" and subject.is_created):
        return [path]
    if all(disjoint(now.program, a, b) for a in known.regions for b in value.regions):
        return [path]
    # It may be the subject. The run decides now, and keeps to that.
    handle = now.pin(path, term.value)
    same = path.fork()
    same.replace({handle: index})
    if _is_singleton(value):
        same.put(index, same.heap[index]._replace(region=value))
    path.cast(handle, "distinct")
    path.guessed = same.guessed = True
    return [path, _fire(now, same, term.event)]


def _is_singleton(value: Value) -> bool:
    region, *others = value.regions
    return not others and type(region) is CreatedAt and region.once


def _fire(now: Activation, path: Path, event: fj.Emit) -> Path:
    index, subject = subject_in(path.heap)
    now.emit(path, event)
    phase = subject.protocol.phases[subject.phase][event.event]
    if phase is None:
        path.forget_subject()
    else:
        path.cast(index, subject._replace(phase=phase))
    return path
