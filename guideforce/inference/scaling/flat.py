"""Flat signatures, which a crowded program has for nearly all calls: WEAK on the way in and out.

Such a signature has no local objects and no constants. An application's method is told only the
declared types of its arguments. Its callers share one signature for clean arguments, and one
whose arguments have the taint that any of them gave.
"""

from collections.abc import Sequence
from typing import cast

from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.dispatch import Target
from guideforce.inference.heap.keys import Key
from guideforce.inference.paths import Path
from guideforce.inference.regions import CreatedAt, Unknown
from guideforce.inference.scaling.effort import USED, Account
from guideforce.inference.signatures import Exit, Signature
from guideforce.inference.states import Slot, State, substitute
from guideforce.inference.values import Value
from guideforce.names import OBJECT, THROWABLE, UNCHECKED

_MOST_FAILURES = 5
_MOST_TWICE = 30
"""In a swamped program, a method of more terms has no second signature for clean arguments."""


def signature_for(
    now: Activation, path: Path, term: fj.Call, target: Target, args: Sequence[Slot]
) -> Signature:
    tables, method = now.tables, target.method
    account = tables.effort.account(method)
    if path.heap:
        args = substitute(args, now.escape(path, list(args)))
        args = [now.view(path, arg) for arg in args]
    given = cast("Sequence[Value]", args)
    is_ours = _is_ours(now, method)
    values = _declared(now, method, given) if is_ours else _weakened(now, method, account, given)
    taints = [value.taints for value in values if value.taints]
    if taints:
        now.note(path, "flow", account.name, taints[0])
    clean = tuple([value.clean for value in values])
    key = clean, bool(taints) or (tables.effort.is_swamped and account.size > _MOST_TWICE)
    signature = account.flat.get(key)
    if signature is None:
        site = id(term) if now.signature.method.source else now.signature.site
        signature = account.flat[key] = tables.create_flat(method, State(clean), site)
        signature.is_sketch = account.is_sketched and not _needs_objects(now, method)
        signature.exits = _expected(now, method) if is_ours else []
    if taints:
        _admit(now, signature, values)
    return signature


def result(now: Activation, value: Value) -> Value:
    method = now.signature.method
    if method.ref.returns == "void":
        return value
    if _is_ours(now, method):
        value = now.fields.retype(value, method.ref.returns, nullable=True)
    else:
        value = now.fields.weaken(value)
    return now.regions.tainted(value, taint.merged(value.taints)) if value.taints else value


def failure(now: Activation, value: Value) -> Value:
    """A few classes of exception. In a swamped program, their taint is left to their type."""
    regions, weak = now.regions, now.fields.weaken(value)
    taints = taint.merged(weak.taints)
    if taints and now.tables.effort.is_swamped:
        now.fields.write(regions.some(THROWABLE), Key(fj.CONTENT), regions.some("int", taints))
        taints = ()
    is_known = all(now.program.is_subtype(region.type, THROWABLE) for region in weak.regions)
    if not is_known or (now.signature.is_flat and not now.tables.interests.has_debts):
        weak = regions.some(THROWABLE)
    elif now.signature.is_flat or len(weak.regions) > _MOST_FAILURES:
        for type_ in UNCHECKED:
            inside, outside = regions.split(weak, (type_,))
            weak = regions.join(outside, regions.some(type_)) if inside.regions else weak
    if len(weak.regions) > _MOST_FAILURES:
        weak = regions.some(THROWABLE)
    return regions.tainted(weak, taints) if taints != weak.taints else weak


def only_guesses(signature: Signature) -> bool:
    """Whether it stands for all that a method without a model may call back on vague objects."""
    return signature.is_flat and signature.method.fan == fj.Fan.LOOP


def fills_immutable(now: Activation, method: fj.Method) -> bool:
    """Such a constructor must know its object: nothing is read back from an unknown one."""
    return method.ref.name == "<init>" and now.program.is_immutable(method.ref.owner)


def _is_ours(now: Activation, method: fj.Method) -> bool:
    """Whether it is the application's, or only dispatches among the application's methods."""
    is_forwarder = method.fan == fj.Fan.FORWARDER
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
    if now.tables.effort.is_swamped:
        return False
    made = (term for term in walking.terms_of(method) if type(term) is fj.New)
    return any(term.once or now.program.is_hidden(term.type) for term in made)


def _declared(now: Activation, method: fj.Method, args: Sequence[Value]) -> list[Value]:
    retype, params = now.fields.retype, method.ref.params
    first = len(args) - len(params)
    values = [retype(args[0], method.ref.owner, nullable=False)] if first else []
    for arg, type_ in zip(args[first:], params, strict=True):
        values.append(retype(arg, type_, nullable=True))
    return values


def _weakened(
    now: Activation, method: fj.Method, account: Account, args: Sequence[Value]
) -> list[Value]:
    """A library's method is told the classes of its arguments, as it may call them back.

    In a swamped program, that would be a signature for each container and class of element.
    """
    regions, fields = now.regions, now.fields
    first = len(args) - len(method.ref.params)
    is_vague = now.tables.effort.is_swamped and not (method.fan or account.mixes_operands)
    values = []
    for index, (arg, use) in enumerate(zip(args, account.uses, strict=True)):
        if use != USED:
            values.append(regions.some("int", fields.held_taints(arg) if use else ()))
        elif index == 0 and fills_immutable(now, method):
            values.append(arg)
        elif is_vague and index >= first and _may_be_bare(now, method, index - first, arg):
            values.append(fields.retype(arg, OBJECT, nullable=True))
        else:
            values.append(regions.blur(fields.weaken(arg)))
    return values


def _may_be_bare(now: Activation, method: fj.Method, position: int, value: Value) -> bool:
    """Whether a model can be given it as a mere Object. A write into it would then be lost."""
    if method.ref.params[position] != OBJECT:
        return False
    types = [region.type for region in value.regions if type(region) in (CreatedAt, Unknown)]
    return method.readonly or all(each == OBJECT or now.program.is_plain(each) for each in types)


def _admit(now: Activation, signature: Signature, values: list[Value]) -> None:
    """Widens the signature's arguments by the taint of these. One origin stands for all."""
    slots = list(cast("tuple[Value, ...]", signature.state.slots))
    for index, (old, new) in enumerate(zip(slots, values, strict=True)):
        if new.taints and new is not old and taint.join(old.taints, new.taints) is not old.taints:
            taint.need_origins(new.taints)
            slots[index] = now.regions.tainted(old, taint.merged(old.taints + new.taints))
    if tuple(slots) != signature.state.slots:
        now.tables.widen(signature, State(tuple(slots)))
