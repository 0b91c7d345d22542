"""Turns the paths that leave a method into its T and H."""

from guideforce.fj.syntax import Call
from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.regions import Unknown
from guideforce.inference.scaling import flat
from guideforce.inference.signatures import ITS_CALLER, Edge, Exit
from guideforce.inference.states import HIGHEST, SUBJECT, State, kind_of, subject_in
from guideforce.inference.subjects import holds_subject, settle, widen_holder
from guideforce.inference.values import Value
from guideforce.names import BOXES, THROWABLE, UNCHECKED

_RESULT = ("result",)
_FREE_REVISIONS = 4
_FEW = 8
_GUESSED = (
    "in a sketch, what a callback throws through code without a model counts as an undeclared"
    " unchecked exception of that code"
)


def collect(now: Activation, returned: list[Path]) -> list[Exit]:
    """The signature's exits. Once they have changed a few times they only grow, and so settle."""
    exits = list(now.signature.exits) if _only_grow(now) else []
    for path in now.thrown:  # Exceptions escape, so that they can be joined.
        path.value = now.shared(path, path.value)
    leaving = [*now.leaving.values(), *now.thrown]
    for path in returned if now.tables.effort.is_crowded else ():
        widen_holder(now, path)
    for path in (*returned, *leaving):
        settle(path)
        path.env = {"result": path.value}
    if not all(path.excused for path in leaving) and _is_undeclared(now):
        for path in leaving:
            path.excused = True
    raised = [path for path in leaving if path.excused]
    thrown = [path for path in leaving if not path.excused]
    for throws, paths, most in ((False, returned, 0), (True, thrown, 0), (True, raised, 1)):
        for path in now.merger.merge(paths, _RESULT, most):
            if now.signature.is_flat:
                _flatten(now, path)
            if not isinstance(result := path.env["result"], int):
                path.env["result"] = (_failure if throws else _result)(now, result)
            index = _add(now, exits, Exit(throws, path.excused, path.state(_RESULT)))
            path.connect(now.graph, _node(now, index))
    if now.tables.effort.is_crowded and _depends_on_caller(now, exits):
        now.needs |= ITS_CALLER
    return exits


def of_sketch(now: Activation, returned: Value, thrown: Value, raised: Value) -> list[Exit]:
    exits = list(now.signature.exits)
    if thrown.regions and _is_undeclared(now):
        thrown, raised = now.regions.empty, now.regions.join(raised, thrown)
    failures = ((True, raised), (False, thrown))
    found = [Exit(False, False, State((flat.result(now, returned),)))] if returned.regions else []
    found += [Exit(True, e, State((flat.failure(now, v),))) for e, v in failures if v.regions]
    for exit_ in found:
        end = _node(now, _add(now, exits, exit_))
        now.graph.edges[0].append(Edge(end, None, exit_.excused, 0, None))
    return exits


def _is_undeclared(now: Activation) -> bool:
    """Else nearly every call in a crowded program would throw all that any callback does."""
    is_undeclared = now.tables.interests.has_debts and flat.only_guesses(now.signature)
    now.graph.assumptions += [_GUESSED] * is_undeclared
    return is_undeclared


def _node(now: Activation, exit_: int) -> int:
    graph = now.graph
    if exit_ not in graph.exits:
        graph.exits[exit_] = len(graph.edges)
        graph.edges.append([])
    return graph.exits[exit_]


def _only_grow(now: Activation) -> bool:
    return now.signature.revisions > _FREE_REVISIONS or now.signature.is_flat


def _flatten(now: Activation, path: Path) -> None:
    """Only a subject stays local. One that has come a long way in a static field is judged here."""
    if holds_subject(path, path.env["result"]):
        return
    path.env["result"] = now.shared(path, path.env["result"])
    if SUBJECT in path.facts:
        subject = subject_in(path.heap)[1]
        if subject.height == HIGHEST and not subject.protocol.watches_aliases:
            path.forget_subject()


def _depends_on_caller(now: Activation, exits: list[Exit]) -> bool:
    method = now.signature.method
    if now.merger.has_lost_acquired and (method.source or type(method.body) is Call):
        return True
    is_given = SUBJECT in now.signature.state.facts
    return not is_given and any(SUBJECT in each.state.facts for each in exits)


def _result(now: Activation, value: Value) -> Value:
    """In a large program, an exit is widened early, as each change makes work for all callers."""
    method = now.signature.method
    if now.signature.is_flat:
        return flat.result(now, value)
    if not now.tables.effort.is_tight:
        return now.fields.limit(value)
    if len(value.regions) <= _FEW or value.constants:
        return value
    if not method.source or method.ref.returns in BOXES:
        return now.fields.limit(value)
    return now.fields.retype(value, method.ref.returns, nullable=value.nullable)


def _failure(now: Activation, value: Value) -> Value:
    fields, regions = now.fields, now.regions
    if now.tables.effort.is_crowded and not any(t.origin.is_placeholder for t in value.taints):
        return flat.failure(now, value)
    if not now.tables.effort.is_tight:
        return fields.limit(value)
    weak = fields.weaken(value)
    unchecked, checked = regions.split(weak, UNCHECKED)
    if len(checked.regions) > _FEW:
        return regions.some(THROWABLE, fields.held_taints(weak))
    if not unchecked.regions:
        return weak
    return regions.of([*checked.regions, *map(Unknown, UNCHECKED)], fields.held_taints(weak))


def _add(now: Activation, exits: list[Exit], new: Exit) -> int:
    states = now.tables.states
    if _only_grow(now):
        alike = [
            index
            for index, old in enumerate(exits)
            if (old.throws, old.excused, kind_of(old.state)) == (*new[:2], kind_of(new.state))
        ]
        for index in alike:
            if states.covers(exits[index].state, new.state):
                return index
        if alike:
            state = states.join(exits[alike[-1]].state, new.state, widen=True)
            exits[alike[-1]] = new._replace(state=state)
            return alike[-1]
    exits.append(new)
    return len(exits) - 1
