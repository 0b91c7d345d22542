"""CALL: looks up the callee's signature, and goes on once for each of its exits."""

from msgspec.structs import replace

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.dispatch import Target, targets, versions
from guideforce.inference.effort import BLURRED, EXACT, SHARED, WEAK
from guideforce.inference.objects import leads_to_subject
from guideforce.inference.paths import Path
from guideforce.inference.regions import Context, Unknown, Value
from guideforce.inference.signatures import Departure, Exit, Return, Signature
from guideforce.inference.states import (
    NEW_JVM,
    SUBJECT,
    Local,
    Slot,
    State,
    freeze,
    renamed,
    substitute,
)
from guideforce.inference.subjects import holds_subject
from guideforce.inference.taint import Taints

_MOST_FORWARDED_EXACTLY = 24
_LIBRARY_ALLOWANCE = 4


def call(now: Activation, path: Path, term: fj.Call) -> list[Path]:
    returned: list[Path] = []
    found = _callees(now, path, term)
    for index, (target, args) in enumerate(found):
        branch = path if index == len(found) - 1 else path.fork()
        if term.kind == "virtual" and isinstance(args[0], int):
            now.refine(branch, term.args[0], target.receiver)
        level = WEAK if target.forwards > _MOST_FORWARDED_EXACTLY else EXACT
        was_sensitive = now.tables.effort.account(target.method).is_sensitive
        callee, lent = _signature(now, branch, term, target.method, args, level)
        now.tables.consult(callee)
        now.is_sensitive |= callee.is_sensitive
        if (
            _context(now, target.method) and not callee.context
        ) or callee.is_sensitive > was_sensitive:
            now.tables.revisit()  # What the callee needs to be told has only now come out.
        if len(found) > 1:
            branch.guessed = True
            _remember_receiver(now, branch, term, target, callee)
        returned += _enter(now, branch, callee, lent, _argument_taints(args))
    return returned


def spawn(now: Activation, path: Path, term: fj.Spawn) -> bool:
    """The task becomes a root. Whether any run gets past its start."""
    for arg in term.call.args:
        now.shared(path, now.slot(path, arg))
    found = _callees(now, path, term.call)
    # From here on, another thread may be the first to use a class.
    path.facts -= {NEW_JVM}
    for target, args in found:
        thread = path.fork()
        thread.facts = frozenset()
        values: list[Slot] = [now.view(path, arg) for arg in args]
        task, _ = _signature(now, thread, term.call, target.method, values, EXACT)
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
    state = State((), (), path.facts - {SUBJECT})
    callee = now.tables.find(method, state) or now.tables.create(method, state, 0)
    callee.is_initialiser = True
    now.tables.consult(callee)
    returned = _enter(now, path.fork(), callee, [], ())
    if is_tracked and NEW_JVM in path.facts:
        return returned
    return [path, *returned] if callee.eventful or state.facts else [path]


def _callees(now: Activation, path: Path, term: fj.Call) -> list[tuple[Target, list[Slot]]]:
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


def _remember_receiver(
    now: Activation, path: Path, term: fj.Call, target: Target, callee: Signature
) -> None:
    """Later calls on the same variable then go the same way, as in the paper's LET."""
    receiver = target.receiver
    if term.kind == "virtual" and receiver.regions:
        if callee.eventful or not any(isinstance(each, Unknown) for each in receiver.regions):
            now.refine(path, term.args[0], receiver)


def _signature(
    now: Activation, path: Path, term: fj.Call, method: fj.Method, args: list[Slot], level: int
) -> tuple[Signature, list[int]]:
    """The signature for these arguments, and the local objects that are lent to it."""
    tables = now.tables
    caller = now.signature
    site = id(term) if caller.method.source else caller.site
    allowance = tables.bounds.signatures * (1 if method.source else _LIBRARY_ALLOWANCE)
    context, is_wide = _context(now, method), level == WEAK
    account = tables.effort.account(method)
    account.sites.add(site)
    account.is_relevant = account.is_relevant or bool(_argument_taints(args))
    level = max(level, tables.effort.level(method))
    args = _with_identities(now, path, term, args, is_wanted=account.is_sensitive and not is_wide)
    # The subject is not let out of sight to save work.
    is_carrier = any(holds_subject(path, arg) for arg in args)
    coarsest = (
        BLURRED
        if is_carrier and not is_wide
        else SHARED
        if is_carrier or account.is_sensitive
        else WEAK
    )
    level = min(level, max(coarsest, WEAK * (is_wide and not is_carrier)))
    while True:
        if level >= SHARED:
            args = substitute(args, now.escape(path, args))
        if level == WEAK:
            args = _weakened(now, [now.view(path, arg) for arg in args], method, is_wide=is_wide)
        state, lent = freeze(args, path.heap, path.facts, aliases=account.is_sensitive)
        if len(lent) > tables.bounds.local_objects and level < SHARED:
            level = SHARED
            continue
        if level > EXACT:
            state = tables.states.blur(state)
        if signature := tables.find(method, state, context):
            return signature, lent
        if level >= coarsest or tables.effort.uses((id(term), site, method, level)) < allowance:
            return tables.create(method, state, site, context), lent
        level += 1


def _with_identities(
    now: Activation, path: Path, term: fj.Call, args: list[Slot], *, is_wanted: bool
) -> list[Slot]:
    """Handles for the arguments that may lead to a subject, but only if the callee needs them."""
    if not now.program.has_acquired_subjects:
        return args
    result = list(args)
    for index, (operand, arg) in enumerate(zip(term.args, args, strict=True)):
        if isinstance(arg, int):
            local = path.heap[arg]
            is_idle = not (is_wanted or local.role or holds_subject(path, arg))
            if is_idle and isinstance(local.region, Value):
                result[index] = local.region
        elif is_wanted and isinstance(operand, str) and leads_to_subject(now, arg):
            result[index] = now.pin(path, operand)
            now.refine(path, operand, arg)
    return result


def _context(now: Activation, method: fj.Method) -> Context:
    """A factory that shares what it makes is typed for each call, to keep its products apart."""
    tables, caller = now.tables, now.signature
    if method.ref not in now.fields.sharing_early or not tables.bounds.context:
        return ()
    if tables.effort.level(method) > EXACT or (
        method.source and not tables.effort.is_factory(method)
    ):
        return ()
    if caller.method.source:
        return ((caller.method.source.owner, now.line),)
    if caller.method.ref not in now.fields.sharing_early:
        now.fields.sharing_early.add(caller.method.ref)
        tables.revisit(callers=True)
    return caller.context


def _weakened(
    now: Activation, args: list[Value], method: fj.Method, *, is_wide: bool
) -> list[Slot]:
    """WEAK. Application code is then told no more about its arguments than their declared types."""
    weak: list[Slot] = [now.fields.weaken(arg) for arg in args]
    if method.source or is_wide:
        for index, type_ in enumerate(method.ref.params, start=len(args) - len(method.ref.params)):
            weak[index] = now.regions.some(
                type_, now.fields.held_taints(args[index]), nullable=True
            )
    return weak


def _argument_taints(args: list[Slot]) -> Taints:
    taints: Taints = ()
    for arg in args:
        if not isinstance(arg, int) and arg.taints:
            taints = taint.join(taints, arg.taints)
    return taints


def _enter(
    now: Activation, path: Path, callee: Signature, lent: list[int], given: Taints
) -> list[Path]:
    name = callee.name
    if given:
        now.note(path, "flow", name, given)
    now.graph.departures.append(
        Departure(path.node, callee, path.excused, now.line, path.trail, now.function)
    )
    now.eventful |= callee.eventful
    returned: list[Path] = []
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
        if is_plain and exit_.throws and not callee.eventful:
            now.throw(path, result, name, excused=exit_.excused)
            continue
        after = path if index == last else path.fork()
        after.excused |= exit_.excused
        after.value = result
        if not is_plain:
            if SUBJECT in exit_.state.facts - callee.state.facts:
                after.forget_aliases()
            _take_back(now, after, exit_, lent)
            after.facts |= withheld
        if callee.eventful:
            after.advance(now.graph, Return(callee, index), now.line)
        if exit_.throws:
            now.throw(after, after.value, name, excused=False)
        else:
            if not isinstance(after.value, int) and after.value.taints and not given:
                now.note(after, "flow", name, after.value.taints)
            returned.append(after)
    return returned


def _take_back(now: Activation, path: Path, exit_: Exit, lent: list[int]) -> None:
    """Puts the callee's result, and its changes to the lent objects, into the caller's path."""
    (result, *fates), objects, path.facts = exit_.state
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
    path.heap = heap
    path.value = place[result] if isinstance(result, int) else result
    if escaped:
        path.replace(escaped)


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
