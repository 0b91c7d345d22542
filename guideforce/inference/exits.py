"""Turns the paths that leave a method into its T and H."""

from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.regions import Regions, Unknown, Value
from guideforce.inference.signatures import Exit, Signature
from guideforce.inference.states import State, kind_of
from guideforce.inference.subjects import settle
from guideforce.names import BOXES, THROWABLE

_RESULT = ("result",)
_FREE_REVISIONS = 4
_FEW = 8
_UNCHECKED = ("java.lang.RuntimeException", "java.lang.Error")


def collect(now: Activation, returned: list[Path]) -> list[Exit]:
    """The signature's exits. Once they have changed a few times they only grow, and so settle."""
    signature, graph = now.signature, now.graph
    exits = list(signature.exits) if _only_grow(now) else []
    for path in now.thrown:  # Exceptions escape, so that they can be joined.
        path.value = now.shared(path, path.value)
    leaving = [*now.leaving.values(), *now.thrown]
    for path in (*returned, *leaving):
        settle(path)
        path.env = {"result": path.value}
    raised = [path for path in leaving if path.excused]
    thrown = [path for path in leaving if not path.excused]
    for throws, paths, most in ((False, returned, 0), (True, thrown, 0), (True, raised, 1)):
        for path in now.merger.merge(paths, _RESULT, most):
            result = path.env["result"]
            if not isinstance(result, int):
                path.env["result"] = _coarse(now, result, throws=throws)
            index = _add(now, exits, Exit(throws, path.excused, path.state(_RESULT)))
            if index not in graph.exits:
                graph.exits[index] = len(graph.edges)
                graph.edges.append([])
            path.connect(graph, graph.exits[index])
    return exits


def expected(regions: Regions, signature: Signature) -> list[Exit]:
    """The exits that most methods have. Callers that count on them need not wait for the typing."""
    result = regions.some(signature.method.ref.returns, nullable=True)
    failure, facts = regions.of(map(Unknown, _UNCHECKED)), signature.state.facts
    return [
        Exit(False, False, State((result,), (), facts)),
        Exit(True, True, State((failure,), (), facts)),
    ]


def _only_grow(now: Activation) -> bool:
    signature = now.signature
    return signature.revisions > _FREE_REVISIONS or signature.has_expected_exits


def _coarse(now: Activation, result: Value, *, throws: bool) -> Value:
    """In a large program, an exit is widened early, as each change makes work for all callers."""
    fields, regions = now.fields, now.regions
    if not now.tables.effort.is_tight:
        return fields.limit(result)
    if throws:
        weak = fields.weaken(result)
        if now.signature.has_expected_exits:
            weak = regions.of(weak.regions, taint.merged(fields.held_taints(weak)))
        unchecked, checked = regions.split(weak, _UNCHECKED)
        if len(checked.regions) > (0 if now.signature.has_expected_exits else _FEW):
            return regions.some(THROWABLE, fields.held_taints(weak))
        if not unchecked.regions:
            return weak
        taints = fields.held_taints(weak)
        return regions.of([*checked.regions, *map(Unknown, _UNCHECKED)], taints)
    returns = now.signature.method.ref.returns
    if now.signature.has_expected_exits and returns != "void":
        value = fields.retype(result, returns, nullable=True)
        return regions.of(value.regions, taint.merged(value.taints))
    if len(result.regions) <= (2 if now.tables.effort.is_crowded else _FEW) or result.constants:
        return result
    if not now.signature.method.source or returns in BOXES:
        return fields.limit(result)
    return fields.retype(result, returns, nullable=result.nullable)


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
