"""Chooses the signature for a call: how much the callee is told about its arguments."""

from typing import NamedTuple

from guideforce.fj import syntax as fj
from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.dispatch import Target
from guideforce.inference.effort import BLURRED, EXACT, NAMELESS, SHARED, USED, WEAK, Account
from guideforce.inference.generic import Arguments, has_placeholders
from guideforce.inference.holding import held_taints
from guideforce.inference.objects import leads_to_subject
from guideforce.inference.paths import Path
from guideforce.inference.regions import Context, CreatedAt, Value
from guideforce.inference.signatures import HANDLES, THE_SUBJECT, Signature
from guideforce.inference.states import SUBJECT, Slot, freeze, reached, renamed, substitute
from guideforce.inference.subjects import holds_subject
from guideforce.inference.taint import Taints, TooGeneral

_MOST_FORWARDED_EXACTLY = 24
_LIBRARY_ALLOWANCE = 4
_MOST_TAINTED_VARIANTS = 2


class Choice(NamedTuple):
    signature: Signature
    lent: list[int]
    """The local objects that are handed over."""
    taints: Taints
    """Of the arguments themselves."""
    hidden: Arguments | None = None
    """What a generic signature is not told."""


def choose(
    now: Activation,
    path: Path,
    term: fj.Call,
    target: Target,
    args: list[Slot],
    *,
    is_task: bool = False,
) -> Choice:
    tables, caller, method = now.tables, now.signature, target.method
    site = id(term) if caller.method.source else caller.site
    account = tables.effort.account(method)
    account.sites.add(id(term) if method.source else site)
    taints = _taints(args)
    is_tainted = bool(taints) or (tables.has_taint and _has_tainted_objects(path, args))
    account.is_relevant |= is_tainted
    context = context_for(now, term, method)
    for index, use in enumerate(() if is_task else account.uses):
        if use != USED:
            held = held_taints(now, path, [args[index]]) if use else ()
            args[index] = now.regions.some("int", held)
    kept = [] if is_task else _kept(now, path, term, args, account)
    level = max(
        tables.effort.level(method), _least_level(now, target, account, args, is_tainted=is_tainted)
    )
    allowance = tables.bounds.signatures * (1 if method.source else _LIBRARY_ALLOWANCE)
    may_be_generic = not is_task and (not method.source or tables.effort.is_tight)
    may_be_generic &= not tables.effort.is_flat(method)
    while True:
        if level == NAMELESS:
            kept = []
        if level >= SHARED:
            args = _coarsened(now, path, target, args, kept, level)
        state, lent = freeze(args, path.heap, path.facts, aliases=bool(account.needs & THE_SUBJECT))
        if len(lent) > tables.bounds.local_objects and (level < SHARED or kept):
            level, kept = max(level, SHARED), kept if level < SHARED else []
            continue
        if level > EXACT:
            state = tables.states.blur(state)
            # The callee may write a field and yet seem to leave its blurred value as it was.
            places = dict(enumerate(lent))
            for index, local in zip(lent, state.heap, strict=True):
                path.put(index, renamed(local, places))
        hidden = None
        if may_be_generic and (general := tables.placeholders.generalise(state)):
            known = tables.find(method, general[0], context)
            if not known.is_too_general if known else account.generality > 0:
                state, hidden = general
                account.generality += known is not None
        if hidden is None and has_placeholders(state):
            raise TooGeneral
        signature = tables.find(method, state, context)
        if signature is None:
            if (
                level < NAMELESS
                and tables.effort.uses((id(term), site, method, level)) >= allowance
            ):
                level += 1
                continue
            signature = tables.create(method, state, site, context)
        if not is_task:
            tables.consult(signature)
        if not signature.is_too_general:
            return Choice(signature, lent, taints, hidden)


def context_for(now: Activation, term: fj.Call, method: fj.Method) -> Context:
    """A factory that shares what it makes is typed for each call, to keep its products apart."""
    tables, caller = now.tables, now.signature
    if method.ref not in now.fields.sharing_early or not tables.effort.affords_contexts(method):
        return ()
    if caller.method.source:
        return ((caller.method.source.owner, now.line),)
    if method.source or term.kind == "virtual":
        return ()
    if caller.method.ref not in now.fields.sharing_early:  # A model, which calls its helper.
        now.fields.sharing_early.add(caller.method.ref)
        tables.revisit(callers=True)
    return caller.context


def _least_level(
    now: Activation, target: Target, account: Account, args: list[Slot], *, is_tainted: bool
) -> int:
    """In a large program, code that has nothing to do with the guidelines is told little."""
    effort, method = now.tables.effort, target.method
    if target.forwards > _MOST_FORWARDED_EXACTLY:
        return NAMELESS if effort.is_tight else WEAK
    if effort.is_crowded and target.forwards:
        return NAMELESS
    if effort.is_crowded:
        has_locals = any(isinstance(arg, int) for arg in args)
        return WEAK if effort.is_flat(method) or not has_locals else BLURRED
    if is_tainted or not effort.is_tight or not (method.source or target.forwards):
        return EXACT
    if target.forwards:
        return NAMELESS
    has_receiver = len(args) > len(method.ref.params)
    receiver = args[0] if has_receiver else None
    is_made_here = isinstance(receiver, int) or (
        receiver is not None and any(isinstance(each, CreatedAt) for each in receiver.regions)
    )
    if account.is_relevant or (effort.is_small(method) and (is_made_here or not has_receiver)):
        return EXACT
    return WEAK if now.fields.statics.exposed and method.ref.name != "<init>" else BLURRED


def _kept(
    now: Activation, path: Path, term: fj.Call, args: list[Slot], account: Account
) -> list[int]:
    """The positions of the arguments whose identity the callee is told, however coarse the rest.

    Those that may lead to a subject get handles, in `args`, but only if the callee needs them.
    """
    if SUBJECT not in path.facts and not now.program.has_acquired_subjects:
        return []
    kept = []
    for index, (operand, arg) in enumerate(zip(term.args, args, strict=True)):
        is_handle = isinstance(arg, int) and isinstance(path.heap[arg].region, Value)
        if holds_subject(path, arg) or (is_handle and path.heap[arg].role):  # type: ignore[index]
            kept.append(index)
        elif (
            account.needs & HANDLES
            and isinstance(operand, str)
            and leads_to_subject(now, now.view(path, arg))
        ):
            if not isinstance(arg, int):
                args[index] = now.pin(path, operand)
                now.refine(path, operand, arg)
            now.needs |= HANDLES * (is_handle or not isinstance(arg, int))
            kept += [index] * (is_handle or not isinstance(arg, int))
        elif is_handle:
            args[index] = now.view(path, arg)
    return kept


def _coarsened(
    now: Activation, path: Path, target: Target, args: list[Slot], kept: list[int], level: int
) -> list[Slot]:
    """WEAK tells application code no more about its arguments than their declared types."""
    others = [arg for index, arg in enumerate(args) if index not in kept]
    if any(type(arg) is int for arg in others):
        args = substitute(args, now.escape(path, others))
    if level < WEAK:
        return args
    method, weak = target.method, list(args)
    types = [method.ref.owner, *method.ref.params][-len(args) :]
    first = len(args) - len(method.ref.params)
    is_flat = now.tables.effort.is_flat(method)
    for index, arg in enumerate(args):
        if index not in kept:
            value = now.view(path, arg)
            is_declared = method.source or target.forwards or is_flat
            if is_declared and (index >= first or _is_owner_enough(now, method, value)):
                weak[index] = now.fields.retype(value, types[index], nullable=index >= first)
            else:
                weak[index] = now.fields.weaken(value)
    return _evenly_tainted(now, method, weak) if is_flat else weak


def _is_owner_enough(now: Activation, method: fj.Method, receiver: Value) -> bool:
    is_ours = now.program.is_application
    is_mixed = len(receiver.regions) > 2 and all(is_ours(each.type) for each in receiver.regions)
    return now.tables.effort.is_crowded and (is_ours(method.ref.owner) or is_mixed)


def _evenly_tainted(now: Activation, method: fj.Method, args: list[Slot]) -> list[Slot]:
    """One taint stands for all that the method gets, soon on each argument that ever had any."""
    account, given = now.tables.effort.account(method), _taints(args)
    if not given:
        return args
    taint.need_origins(given)
    account.taints = taint.merged((*account.taints, *given))
    tainted = tuple([not isinstance(arg, int) and bool(arg.taints) for arg in args])
    account.tainted.add(tainted)
    if len(account.tainted) > _MOST_TAINTED_VARIANTS:
        tainted = tuple(map(any, zip(*account.tainted, strict=True)))
    return [
        now.regions.of(arg.regions, account.taints) if is_tainted and type(arg) is Value else arg
        for arg, is_tainted in zip(args, tainted, strict=True)
    ]


def _taints(args: list[Slot]) -> Taints:
    taints: Taints = ()
    for arg in args:
        if not isinstance(arg, int) and arg.taints:
            taints = taint.join(taints, arg.taints)
    return taints


def _has_tainted_objects(path: Path, args: list[Slot]) -> bool:
    held = (slot for index in reached(args, path.heap) for _, slot in path.heap[index].fields)
    return any(not isinstance(slot, int) and slot.taints for slot in held)
