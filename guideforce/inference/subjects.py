"""Per-object rules. Where an object is created or acquired, a run may choose it as its subject.

Only events on the subject count, and only a trace with exactly one choice is judged. Every object
is covered, as some run chooses it and no other. The subject is forgotten as soon as nothing that
happens to it can matter any more, so that its runs can merge with the others again.
"""

from guideforce.fj import syntax as fj
from guideforce.inference import ownership
from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.signatures import HANDLES, THE_SUBJECT
from guideforce.inference.states import SUBJECT, Subject, subject_in
from guideforce.inference.values import Value
from guideforce.pointsto.regions import FOR_GOOD


def on_subject(frame: Activation, path: Path, term: fj.OnSubject) -> list[Path]:
    if term.is_choice:
        return _choose(frame, path, term)
    if term.action == "event":
        return _event(frame, path, term)
    if SUBJECT in path.facts:
        index, subject = subject_in(path.heap)
        if subject.protocol is term.protocol and frame.reference(path, term.value) == index:
            if term.action == "failed":
                ownership.release(frame, path, FOR_GOOD)
            elif subject.phase == 0 and not subject.is_created:  # An attempt that came to nothing.
                path.forget_subject()
    return [path]


def _choose(frame: Activation, path: Path, term: fj.OnSubject) -> list[Path]:
    protocol, slot = term.protocol, frame.reference(path, term.value)
    value, identity = frame.view(path, slot), frame.tables.identity
    if term.action == "acquired" and not isinstance(frame.slot(path, term.value), int):
        frame.needs |= HANDLES
    role = path.heap[slot].role if isinstance(slot, int) else None
    if isinstance(role, Subject) or (role == "fresh" and term.action != "acquired"):
        return [path]
    paths = [path]
    is_harmless = path.excused and protocol.only_obliges and protocol.excuses
    if SUBJECT not in path.facts and not value.is_null and not is_harmless:
        chosen = path.fork()
        index = frame.pin(chosen, term.value)
        frame.refine(chosen, term.value, frame.values.non_null(value))
        is_findable = protocol.watches_aliases or identity.is_singleton(frame.view(chosen, index))
        chosen.forget_aliases()
        chosen.cast(index, Subject(protocol, term.action != "acquired", is_findable))
        chosen.facts |= {SUBJECT}
        frame.emit(chosen, term.event)
        anchors = ownership.anchors_of(frame, frame.slot(path, term.value))
        if term.action != "acquired" and anchors is not None:
            ownership.release(frame, chosen, anchors)  # The call itself has put it away.
        paths.append(chosen)
    if term.action == "fresh" and protocol.watches_aliases and not value.is_null:
        path.cast(frame.pin(path, term.value), "fresh")
    return paths


def _event(frame: Activation, path: Path, term: fj.OnSubject) -> list[Path]:
    slot, protocol = frame.reference(path, term.value), term.protocol
    is_shared = not isinstance(frame.slot(path, term.value), int)
    value, identity = frame.view(path, slot), frame.tables.identity
    if is_shared and (protocol.watches_aliases or identity.is_singleton(value)):
        frame.needs |= THE_SUBJECT
    if SUBJECT not in path.facts:
        return [path]
    index, subject = subject_in(path.heap)
    known = path.heap[index].region
    if subject.protocol is not protocol:
        return [path]
    if slot == index or (isinstance(known, Value) and identity.must_alias(known, value)):
        return [_fire(frame, path, term.event)]
    role = path.heap[slot].role if isinstance(slot, int) else None
    if not is_shared or not isinstance(known, Value) or term.event.event in protocol.harmless:
        return [path]
    if role == "distinct" or (role == "fresh" and subject.is_created):
        return [path]
    if not identity.aliases(known, value):
        return [path]
    # It may be the subject. The run decides now, and keeps to that.
    handle = frame.pin(path, term.value)
    same = path.fork()
    same.replace({handle: index})
    if identity.is_singleton(value):
        same.put(index, same.heap[index]._replace(region=value))
    path.cast(handle, "distinct")
    path.is_undecided = same.is_undecided = True
    return [path, _fire(frame, same, term.event)]


def _fire(frame: Activation, path: Path, event: fj.Emit) -> Path:
    index, subject = subject_in(path.heap)
    frame.emit(path, event)
    phase = subject.protocol.phases[subject.phase][event.event]
    if phase is None:
        path.forget_subject()
    else:
        path.cast(index, subject._replace(phase=phase))
    return path
