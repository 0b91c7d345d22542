"""Flat signatures, which a crowded program has for nearly all calls: WEAK on the way in and out.

Such a signature has no local objects and no constants. An application's method is told only the
declared types of its arguments and which of them are tainted, so that all its callers share it.
"""

from collections.abc import Sequence

from guideforce.fj import syntax as fj
from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.dispatch import Target
from guideforce.inference.effort import USED, Account
from guideforce.inference.fields import Key
from guideforce.inference.holding import held_taints
from guideforce.inference.paths import Path
from guideforce.inference.regions import Regions, Unknown, Value
from guideforce.inference.signatures import Exit, Signature
from guideforce.inference.states import Slot, State, substitute
from guideforce.names import THROWABLE

UNCHECKED = ("java.lang.RuntimeException", "java.lang.Error")
_MOST_FAILURES = 5
_MOST_TAINTED_VARIANTS = 1


def signature_for(
    now: Activation, path: Path, term: fj.Call, target: Target, args: Sequence[Slot]
) -> Signature:
    tables, method = now.tables, target.method
    account = tables.effort.account(method)
    if path.heap:
        args = substitute(args, now.escape(path, list(args)))
        args = [now.view(path, arg) for arg in args]
    is_ours = _is_ours(now, method)
    values = (
        _declared(now, path, method, args)
        if is_ours
        else _weakened(now, path, method, account, args)
    )
    for value in values:
        if value.taints:
            values = _evenly_tainted(now, account, values)
            now.note(path, "flow", f"{method.ref.owner}#{method.ref.name}", _taints(args, values))
            break
    key = tuple(values)
    signature = account.flat.get(key)
    if signature is None:
        site = id(term) if now.signature.method.source else now.signature.site
        signature = account.flat[key] = tables.create(method, State(key), site, is_flat=True)
        signature.is_sketch = account.is_sketched and not _needs_objects(now, method)
        if is_ours:
            signature.exits = _expected(now, method)
    return signature


def result(now: Activation, value: Value) -> Value:
    method = now.signature.method
    if method.ref.returns == "void":
        return value
    if _is_ours(now, method):
        value = now.fields.retype(value, method.ref.returns, nullable=True)
    else:
        value = now.fields.weaken(value)
    return now.regions.of(value.regions, taint.merged(value.taints)) if value.taints else value


def failure(now: Activation, value: Value) -> Value:
    """A few classes of exception. In a swamped program, their taint is left to their type."""
    regions, weak = now.regions, now.fields.weaken(value)
    taints = taint.merged(weak.taints)
    if taints and now.tables.effort.is_swamped:
        now.fields.write(Unknown(THROWABLE), Key(fj.CONTENT), regions.some("int", taints))
        taints = ()
    if now.signature.is_flat or len(weak.regions) > _MOST_FAILURES:
        for type_ in UNCHECKED:
            inside, outside = regions.split(weak, (type_,))
            weak = regions.join(outside, regions.some(type_)) if inside.regions else weak
    if len(weak.regions) > _MOST_FAILURES:
        weak = regions.some(THROWABLE)
    return regions.of(weak.regions, taints) if taints or weak.taints else weak


def fills_immutable(now: Activation, method: fj.Method) -> bool:
    """Such a constructor must know its object: nothing is read back from an unknown one."""
    return method.ref.name == "<init>" and now.program.is_immutable(method.ref.owner)


def unchecked(regions: Regions) -> Value:
    return regions.join(*map(regions.some, UNCHECKED))


def _is_ours(now: Activation, method: fj.Method) -> bool:
    """Whether it is the application's, or only dispatches among the application's methods."""
    is_forwarder = method.fans_out and type(method.body) is fj.Call
    return bool(method.source) or (is_forwarder and now.program.is_application(method.ref.owner))


def _expected(now: Activation, method: fj.Method) -> list[Exit]:
    """The exits that most methods have. Callers that count on them need not wait for the typing."""
    anything = State((now.regions.some(THROWABLE),))
    return [
        Exit(False, False, State((now.regions.some(method.ref.returns, nullable=True),))),
        Exit(True, True, anything),
        *([] if now.tables.interests.has_debts else [Exit(True, False, anything)]),
    ]


def _needs_objects(now: Activation, method: fj.Method) -> bool:
    """A sketch would expose a lambda, and any call of its interface might then run it. And it would
    leave the final fields of what a static initialiser makes open to their zeros."""
    made = (term for term in fj.terms_of(method) if type(term) is fj.New)
    is_needed = any(term.once or now.program.is_hidden(term.type) for term in made)
    return is_needed and not now.tables.effort.is_swamped


def _declared(now: Activation, path: Path, method: fj.Method, args: Sequence[Slot]) -> list[Value]:
    retype, params = now.fields.retype, method.ref.params
    first = len(args) - len(params)
    values = [retype(now.view(path, args[0]), method.ref.owner, nullable=False)] if first else []
    for arg, type_ in zip(args[first:], params, strict=True):
        values.append(retype(now.view(path, arg), type_, nullable=True))
    return values


def _weakened(
    now: Activation, path: Path, method: fj.Method, account: Account, args: Sequence[Slot]
) -> list[Value]:
    """A library's method is told the classes of its arguments, as it may call them back."""
    regions = now.regions
    values = [
        regions.blur(now.fields.weaken(now.view(path, arg)))
        if use == USED
        else regions.some("int", held_taints(now, path, [arg]) if use else ())
        for arg, use in zip(args, account.uses, strict=True)
    ]
    if fills_immutable(now, method):
        values[0] = now.view(path, args[0])
    return values


def _evenly_tainted(now: Activation, account: Account, values: list[Value]) -> list[Value]:
    """One taint stands for all that the method gets, soon on each argument that ever had any."""
    given = tuple([each for value in values for each in value.taints])
    taint.need_origins(given)
    account.taints = taint.merged((*account.taints, *given))
    tainted = tuple([bool(value.taints) for value in values])
    account.tainted.add(tainted)
    if account.is_sketched and len(account.tainted) > _MOST_TAINTED_VARIANTS:
        tainted = tuple(map(any, zip(*account.tainted, strict=True)))
    return [
        now.regions.tainted(value, account.taints) if is_tainted else value
        for value, is_tainted in zip(values, tainted, strict=True)
    ]


def _taints(args: Sequence[Slot], values: list[Value]) -> taint.Taints:
    """For a counterexample, the caller's own origins are the more telling."""
    return next(each.taints for each in (*args, *values) if type(each) is Value and each.taints)
