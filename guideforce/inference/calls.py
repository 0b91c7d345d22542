"""CALL: looks up the callee's signature, and goes on once for each of its exits."""

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.inference.activation import Activation
from guideforce.inference.dispatch import Target, targets, versions
from guideforce.inference.paths import Path
from guideforce.inference.returns import enter
from guideforce.inference.scaling.detail import Choice, choose, context_for
from guideforce.inference.signatures import INTO_A_FIELD, ITS_CALLER, THE_SUBJECT, Signature
from guideforce.inference.states import NEW_JVM, Slot, State, freeze

_NOTHING_KNOWN = State(())


def call(now: Activation, path: Path, term: fj.Call) -> list[Path]:
    returned: list[Path] = []
    found = callees(now, path, term)
    for index, (target, args) in enumerate(found):
        branch = path if index == len(found) - 1 else path.fork()
        if term.kind == "virtual" and isinstance(args[0], int):
            now.refine(branch, term.args[0], target.receiver)
        needs = now.tables.effort.account(target.method).needs
        choice = choose(now, branch, term, target, list(args))
        callee = choice.signature
        _heed(now, callee, needs)
        if not (callee.context or callee.is_flat) and context_for(now, term, target.method):
            now.tables.revisit()
        if len(found) > 1:
            branch.guessed = True
            _remember_receiver(now, branch, term, target, callee)
        returned += enter(now, branch, choice)
    return returned


def spawn(now: Activation, path: Path, term: fj.Spawn) -> bool:
    """The task becomes a root. Whether any run gets past its start."""
    for arg in term.call.args:
        now.shared(path, now.slot(path, arg))
    found = callees(now, path, term.call)
    # From here on, another thread may be the first to use a class.
    path.facts -= {NEW_JVM}
    for target, args in found:
        thread = path.fork()
        thread.facts = frozenset()
        values: list[Slot] = [now.view(path, arg) for arg in args]
        task = choose(now, thread, term.call, target, values, is_task=True).signature
        now.tables.start(task)
        now.graph.tasks.append(task)
    return bool(found)


def initialise(now: Activation, path: Path, term: fj.Initialise) -> list[Path]:
    """Unless a class is tracked, each use may or may not be the first."""
    method = now.program.initialiser(term.type)
    if method is None:
        return [path]
    if term.type in path.facts:
        now.fault(path, primitives.FAILED_BEFORE)
        return [path]
    is_tracked = term.type in now.tables.tracked_classes
    if is_tracked:
        path.facts |= {term.type}
    needs = now.tables.effort.account(method).needs
    state, lent = freeze([], path.heap, path.facts, aliases=bool(needs & THE_SUBJECT))
    callee = initialiser(now, method, state)
    now.tables.consult(callee)
    _heed(now, callee, needs)
    returned = enter(now, path.fork(), Choice(callee, lent, ()))
    if is_tracked and NEW_JVM in path.facts:
        return returned
    return [path, *returned] if callee.eventful or state.facts else [path]


def initialiser(now: Activation, method: fj.Method, state: State = _NOTHING_KNOWN) -> Signature:
    callee = now.tables.find(method, state) or now.tables.create(method, state, 0)
    callee.is_initialiser = True
    return callee


def callees(now: Activation, path: Path, term: fj.Call) -> list[tuple[Target, list[Slot]]]:
    if term.kind != "static" and now.dereference(path, term.args[0]) is None:
        return []
    args = [now.reference(path, arg) for arg in term.args]
    if term.kind != "virtual":
        method = now.program.target(term, now.signature.method.ref.owner)
        found = [(Target(method, now.regions.empty), args)]
    else:
        found = [
            (target, args if isinstance(args[0], int) else [target.receiver, *args[1:]])
            for target in targets(now, now.view(path, args[0]), term.method)
        ]
    if not any(target.method.by_constants for target, _ in found):
        return found
    return [
        (target._replace(method=method), parts)
        for target, args in found
        for method, parts in (
            versions(now, path, target.method, args)
            if target.method.by_constants
            else [(target.method, args)]
        )
    ]


def _heed(now: Activation, callee: Signature, known_needs: int) -> None:
    """What the callee needs to be told may only now have come out."""
    now.needs |= callee.needs & THE_SUBJECT
    if callee.needs & ~known_needs:
        now.tables.revisit()
    caller = now.signature.method.ref.owner
    if callee.needs & INTO_A_FIELD and now.program.is_subtype(caller, callee.method.ref.owner):
        now.needs |= ITS_CALLER | INTO_A_FIELD


def _remember_receiver(
    now: Activation, path: Path, term: fj.Call, target: Target, callee: Signature
) -> None:
    """Later calls on the same variable then go the same way, as in the paper's LET."""
    receiver = target.receiver
    is_telling = callee.eventful or not receiver.unknown
    if term.kind == "virtual" and receiver.regions and is_telling:
        now.refine(path, term.args[0], receiver)
