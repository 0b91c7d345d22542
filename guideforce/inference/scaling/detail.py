"""Chooses the signature for a call: how much the callee is told about its arguments."""

from typing import NamedTuple

from guideforce.fj import syntax as fj
from guideforce.inference import taint
from guideforce.inference.activation import Activation
from guideforce.inference.dispatch import MOST_FORWARDED_EXACTLY, Target
from guideforce.inference.heap.holding import held_taints
from guideforce.inference.objects import leads_to_subject
from guideforce.inference.paths import Path
from guideforce.inference.regions import Context, CreatedAt, Taints, Unknown
from guideforce.inference.scaling import flat
from guideforce.inference.scaling.effort import BLURRED, EXACT, NAMELESS, SHARED, USED, WEAK
from guideforce.inference.scaling.generic import Arguments, has_placeholders
from guideforce.inference.signatures import HANDLES, ITS_CALLER, THE_SUBJECT, Signature
from guideforce.inference.states import (
    SUBJECT,
    Slot,
    State,
    freeze,
    reached,
    renamed,
    subject_in,
    substitute,
)
from guideforce.inference.subjects import holds_subject
from guideforce.inference.taint import TooGeneral
from guideforce.inference.values import Value
from guideforce.names import OBJECT

_LIBRARY_ALLOWANCE = 4
_CALLBACK_REACH, _SUBJECT_REACH = 4, 6
"""The further calls through which a lambda is followed, and a subject that was created."""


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
    """The signature is brought up to date, unless it is for a task."""
    request = _Request(now, path, term, target, args, is_task=is_task)
    while True:
        choice = request.choice()
        if not is_task:
            now.tables.consult(choice.signature)
        if not choice.signature.is_too_general:
            return choice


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


class _Request:
    """One call of one method. Its level of detail only ever rises."""

    __slots__ = (
        "account", "args", "context", "effort", "is_tainted", "is_task", "kept", "level", "method",
        "now", "path", "site", "taints", "target", "term",
    )  # fmt: skip

    def __init__(
        self,
        now: Activation,
        path: Path,
        term: fj.Call,
        target: Target,
        args: list[Slot],
        *,
        is_task: bool,
    ) -> None:
        self.now, self.path, self.term, self.target, self.args = now, path, term, target, args
        self.is_task = is_task
        self.method = method = target.method
        self.effort = now.tables.effort
        self.site = id(term) if now.signature.method.source else now.signature.site
        self.account = account = self.effort.account(method)
        account.sites.add(id(term) if method.source else self.site)
        self.taints = _taints(args)
        self.is_tainted = bool(self.taints) or (
            now.tables.has_taint and _has_tainted_objects(path, args)
        )
        account.is_relevant |= self.is_tainted
        self.context = context_for(now, term, method)
        for index, use in enumerate(() if is_task else account.uses):
            if use != USED:
                held = held_taints(now, path, [args[index]]) if use else ()
                args[index] = now.regions.some("int", held)
        self.kept = [] if is_task else self._kept()
        self.level = max(self.effort.level(method), self._least_level())

    def choice(self) -> Choice:
        now, tables = self.now, self.now.tables
        while True:
            if self.level == NAMELESS:
                self.kept = []
            reach = self._reach() if self.effort.is_crowded else 0
            if reach is None:
                callee = flat.signature_for(now, self.path, self.term, self.target, self.args)
                return Choice(callee, [], ())
            state, lent = self._state()
            state, hidden = self._generalised(state)
            signature = tables.find(self.method, state, self.context)
            if signature is None and self.level < NAMELESS and self._has_too_many():
                self.level += 1
                continue
            if signature is None:
                signature = tables.create(self.method, state, self.site, self.context)
                signature.reach = reach
            return Choice(signature, lent, self.taints, hidden)

    def _least_level(self) -> int:
        """In a large program, code that has nothing to do with the guidelines is told little."""
        effort, method, args = self.effort, self.method, self.args
        if self.target.forwards:
            return self._forwarder_level()
        if effort.is_swamped:
            return BLURRED
        if self.is_tainted or not effort.is_tight or not method.source:
            return EXACT
        has_receiver = len(args) > len(method.ref.params)
        receiver = args[0] if has_receiver else None
        is_made_here = isinstance(receiver, int) or (
            receiver is not None and bool(receiver.created)
        )
        is_cheap = effort.is_small(method) and (is_made_here or not has_receiver)
        if self.account.is_relevant or is_cheap or effort.is_crowded:
            return EXACT
        return WEAK if self.now.fields.statics.exposed and method.ref.name != "<init>" else BLURRED

    def _forwarder_level(self) -> int:
        effort = self.effort
        is_wide = self.target.forwards > MOST_FORWARDED_EXACTLY
        if effort.is_crowded:
            return WEAK
        if effort.is_tight and (is_wide or not self.is_tainted):
            return NAMELESS
        return WEAK if is_wide else EXACT

    def _reach(self) -> int | None:
        """In a crowded program: how far detail goes on below the callee. None if it is flat."""
        now, needs = self.now, self.account.needs
        left, full = now.signature.reach, now.tables.bounds.reach
        subject = subject_in(self.path.heap)[1] if SUBJECT in self.path.facts else None
        may_find = subject is not None and subject.is_findable and needs & THE_SUBJECT
        if may_find and now.tables.interests.watches_aliases:
            return full
        if not self.account.is_sketched:
            return None if self._has_no_detail() else left
        if self.is_task or self._is_vague():
            return None
        if self.kept and needs & ITS_CALLER:
            return full
        if subject and (self.kept or may_find):  # Most methods leave a lock alone.
            is_far = subject.is_created and self.kept and not self.effort.is_spent
            if left > -(_SUBJECT_REACH if is_far else full):
                return left - 1
        if self.level >= WEAK:
            return None
        if needs & ITS_CALLER or (self.is_tainted and not self.effort.is_swamped):
            return full
        return left - 1 if self._is_worth_detail(left, has_subject=bool(subject)) else None

    def _has_no_detail(self) -> bool:
        """Whether a swamped program's flat model hands only unknown objects on to another."""
        caller = self.now.signature
        if not (self.effort.is_swamped and caller.is_flat) or caller.method.source or self.is_task:
            return False
        is_vague = all(not isinstance(arg, int) and not arg.created for arg in self.args)
        return is_vague and not self.path.facts

    def _is_worth_detail(self, left: int, *, has_subject: bool) -> bool:
        """Detail rules out exceptions while a subject is open, and keeps a lambda unexposed."""
        now, effort = self.now, self.effort
        if effort.is_spent:
            return left > 0 and self.account.is_tiny
        for regions in (now.view(self.path, arg).regions for arg in self.args):
            is_one = len(regions) == 1 and type(regions[0]) is CreatedAt
            if is_one and now.program.is_hidden(regions[0].type):
                return left > -_CALLBACK_REACH
        is_small = effort.is_small(self.method)
        if is_small and any(isinstance(arg, int) for arg in self.args):
            return left > (-_SUBJECT_REACH if has_subject else 0)
        is_cheap = self.account.is_tiny or (is_small and not now.signature.is_flat)
        return left > 0 and (is_cheap or (has_subject and not effort.is_swamped))

    def _is_vague(self) -> bool:
        """Whether it may run so many methods that detail would be lost on it."""
        if self.target.forwards or not self.method.fan:
            return self.target.forwards > MOST_FORWARDED_EXACTLY
        return Unknown(OBJECT) in self.now.view(self.path, self.args[0]).regions

    def _kept(self) -> list[int]:
        """The positions of the arguments whose identity the callee is told at any level.

        Those that may lead to a subject get handles, but only if the callee needs them.
        """
        now, path, args = self.now, self.path, self.args
        if SUBJECT not in path.facts and not now.has_handles:
            return []
        is_costly = self.effort.is_crowded and self.account.is_sketched and not self.account.is_tiny
        kept, wanted = [], HANDLES | ITS_CALLER * is_costly
        for index, (operand, arg) in enumerate(zip(self.term.args, args, strict=True)):
            local = path.heap[arg] if isinstance(arg, int) else None
            is_handle = local is not None and isinstance(local.region, Value)
            if holds_subject(path, arg) or (local and is_handle and local.role):
                kept.append(index)
            elif (
                self.account.needs & wanted == wanted
                and isinstance(operand, str)
                and leads_to_subject(now, now.view(path, arg))
            ):
                if not isinstance(arg, int):
                    args[index] = now.pin(path, operand)
                    now.refine(path, operand, arg)
                if is_handle or local is None:
                    now.needs |= HANDLES
                    kept.append(index)
            elif is_handle:
                args[index] = now.view(path, arg)
        return kept

    def _state(self) -> tuple[State, list[int]]:
        """The arguments at the present level, and the local objects that they reach."""
        path, tables = self.path, self.now.tables
        while True:
            if self.level >= SHARED:
                self._coarsen()
            aliases = bool(self.account.needs & THE_SUBJECT)
            state, lent = freeze(self.args, path.heap, path.facts, aliases=aliases)
            if len(lent) <= tables.bounds.local_objects or (self.level >= SHARED and not self.kept):
                break
            if self.level >= SHARED:
                self.kept = []
            self.level = max(self.level, SHARED)
        if self.level > EXACT:
            state = tables.states.blur(state)
            # The callee may write a field and yet seem to leave its blurred value as it was.
            places = dict(enumerate(lent))
            for index, local in zip(lent, state.heap, strict=True):
                path.put(index, renamed(local, places))
        return state, lent

    def _coarsen(self) -> None:
        """WEAK tells application code no more about its arguments than their declared types."""
        now, path, ref = self.now, self.path, self.method.ref
        others = [arg for index, arg in enumerate(self.args) if index not in self.kept]
        if any(type(arg) is int for arg in others):
            self.args = substitute(self.args, now.escape(path, others))
        first = len(self.args) - len(ref.params)
        is_declared = self.method.source or self.target.forwards
        for index, arg in enumerate(self.args if self.level >= WEAK else ()):
            if index in self.kept or (index == 0 and flat.fills_immutable(now, self.method)):
                continue
            value = now.view(path, arg)
            if is_declared and index >= first:
                self.args[index] = now.fields.retype(
                    value, ref.params[index - first], nullable=True
                )
            else:
                self.args[index] = now.fields.weaken(value)

    def _generalised(self, state: State) -> tuple[State, Arguments | None]:
        tables, account = self.now.tables, self.account
        may_be_generic = not self.is_task and (not self.method.source or self.effort.is_tight)
        if may_be_generic and (general := tables.placeholders.generalise(state)):
            known = tables.find(self.method, general[0], self.context)
            if not known.is_too_general if known else account.generality > 0:
                account.generality += known is not None
                return general
        if has_placeholders(state):
            raise TooGeneral
        return state, None

    def _has_too_many(self) -> bool:
        """Counts one more signature against the call site."""
        method = self.method
        allowance = self.now.tables.bounds.signatures * (1 if method.source else _LIBRARY_ALLOWANCE)
        return self.effort.uses((id(self.term), self.site, method, self.level)) >= allowance


def _taints(args: list[Slot]) -> Taints:
    taints: Taints = ()
    for arg in args:
        if not isinstance(arg, int) and arg.taints:
            taints = taint.join(taints, arg.taints)
    return taints


def _has_tainted_objects(path: Path, args: list[Slot]) -> bool:
    held = (slot for index in reached(args, path.heap) for _, slot in path.heap[index].fields)
    return any(not isinstance(slot, int) and slot.taints for slot in held)
