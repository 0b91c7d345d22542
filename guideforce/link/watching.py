"""Puts the guidelines' events, sources and sanitisers around the calls that they name."""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block
from guideforce.fj.rewriting import replace_calls
from guideforce.guideline.model import Guideline, Trigger
from guideforce.guideline.patterns import Pattern
from guideforce.jimple.classes import BRIDGE, MethodInfo
from guideforce.link.classes import Classes
from guideforce.link.conditions import event_label, fire, if_receiver
from guideforce.link.matching import Matcher
from guideforce.models.catalogue import INTERNAL
from guideforce.names import CallKind, Const, MethodRef, Operand, string


class _Event(NamedTuple):
    guideline: Guideline
    kind: int
    """The guideline's kind of taint."""
    trigger: Trigger
    receivers: tuple[str, ...]


class _Watch(NamedTuple):
    events: list[_Event]
    taints: dict[tuple[str, tuple[str, ...]], int]
    """The kinds of taint that each primitive changes in the result, by the receiver's types."""


class Watcher:
    def __init__(self, classes: Classes, guidelines: Sequence[Guideline]) -> None:
        self._classes = classes
        self._matcher = Matcher(classes)
        self._guidelines = guidelines
        self._patterns = list(dict.fromkeys(p for each in guidelines for p in each.patterns()))
        self._by_name: dict[str, set[Pattern]] = {}
        self._watches: dict[tuple[CallKind, MethodRef], _Watch | None] = {}

    def instrument(
        self, method: fj.Method, info: MethodInfo | None = None, *, in_library: bool = False
    ) -> fj.Method:
        """In library code, only the calls that reach the application are events."""
        if info and info.parameter_annotations:
            method = self._taint_parameters(method, info)
        calls = (term for term in fj.terms_of(method) if isinstance(term, fj.Call))
        if not any(self._watch(call.kind, call.method) for call in calls):
            return method
        names, sites = (f"$w{number}" for number in count()), count()

        def change(call: fj.Call) -> fj.Term:
            watch = self._watch(call.kind, call.method)
            if watch is None:
                return call
            events = [
                e for e in watch.events if not (info and self._repeats(e, info, method, call))
            ]
            if in_library:
                narrowed = (e._replace(receivers=self._own(call, e.receivers)) for e in events)
                events = [event for event in narrowed if event.receivers]
            return _around(Block(names=names), call, events, watch, next(sites))

        return replace_calls(method, change)

    def _watch(self, kind: CallKind, ref: MethodRef) -> _Watch | None:
        if (kind, ref) not in self._watches:
            self._watches[kind, ref] = self._find(kind, ref)
        return self._watches[kind, ref]

    def _find(self, kind: CallKind, ref: MethodRef) -> _Watch | None:
        if ref.name not in self._by_name:
            is_real = not ref.name.endswith("callback>") and not ref.name.startswith(INTERNAL)
            self._by_name[ref.name] = {
                p for p in self._patterns if is_real and p.fits_name(ref.name)
            }
        matched = {
            pattern: receivers
            for pattern in self._by_name[ref.name]
            if (receivers := self._matcher.receivers(pattern, kind, ref)) is not None
        }
        if not matched:
            return None
        watch = _Watch([], {})
        for index, guideline in enumerate(self._guidelines):
            for trigger in guideline.triggers:
                if trigger.pattern in matched:
                    watch.events.append(
                        _Event(guideline, 1 << index, trigger, matched[trigger.pattern])
                    )
        for operation, part in (("sanitise", 1), ("decode", 2), ("taint", 0)):
            for index, guideline in enumerate(self._guidelines):
                for pattern in filter(matched.__contains__, guideline.taint[part]):
                    key = operation, matched[pattern]
                    watch.taints[key] = watch.taints.get(key, 0) | 1 << index
        return watch

    def _repeats(self, event: _Event, info: MethodInfo, method: fj.Method, call: fj.Call) -> bool:
        """Whether the call only passes on the one that fired the event: from a bridge, or to `super`."""
        own, trigger = info.ref, event.trigger
        if call.method.name != own.name or info.is_static or call.args[:1] != ("this",):
            return False
        is_bridge = bool(info.access & BRIDGE)
        if not is_bridge and call.kind != "special":
            return False
        if not is_bridge and own.name != "<init>" and call.method.owner == own.owner:
            return False
        if not is_bridge and (trigger.tainted or trigger.when) and call.args != method.params:
            return False
        kind: CallKind = "special" if own.name == "<init>" else "virtual"
        fired = self._matcher.receivers(trigger.pattern, kind, own)
        return fired is not None and (
            is_bridge
            or own.name == "<init>"
            or own.params == call.method.params
            or call.args == method.params
        )

    def _own(self, call: fj.Call, receivers: tuple[str, ...]) -> tuple[str, ...]:
        hierarchy = self._classes.hierarchy
        below = self._classes.below(call.method.owner) if call.kind == "virtual" else []
        return tuple(
            i.name for i in below if any(hierarchy.is_subtype(i.name, r) for r in receivers)
        )

    def _taint_parameters(self, method: fj.Method, info: MethodInfo) -> fj.Method:
        """An annotation among the sources taints the parameters that carry it."""
        block, params = Block(info.line, (f"$p{n}" for n in count())), list(method.params)
        for position, annotations in enumerate(
            info.parameter_annotations, start=not info.is_static
        ):
            found = [
                (index, name)
                for index, guideline in enumerate(self._guidelines)
                for pattern in guideline.taint.sources
                for name in annotations
                if pattern.name is None and pattern.fits_class(name)
            ]
            if found:
                kinds = Const("int", sum({1 << index for index, _ in found}))
                name, params[position] = params[position], block.fresh()
                args = params[position], kinds, string(f"@{found[0][1]}")
                block.bindings.append(
                    fj.Binding(name, fj.Primitive("taint", "void", args), (), info.line)
                )
        return replace(method, params=tuple(params), body=block.end(method.body))


def _around(block: Block, call: fj.Call, events: list[_Event], watch: _Watch, site: int) -> fj.Term:
    cause = f"{call.method.owner}#{call.method.name}"

    def emit(result: Operand | None) -> None:
        """Each event fires once, if any of its triggers does."""
        due = [each for each in events if (each.trigger.returns is None) == (result is None)]
        for label in dict.fromkeys(event_label(e.guideline, e.trigger.event) for e in due):
            term: fj.Term = NOTHING
            for each in reversed(due):
                if event_label(each.guideline, each.trigger.event) == label:
                    event = fj.Emit(label, cause, site)
                    term = fire(
                        block, call, each.trigger, each.kind, each.receivers, result, event, term
                    )
            block.do(term)

    emit(None)
    result = block.let(call)
    emit(result)
    for (operation, receivers), kinds in watch.taints.items():
        args = Const("int", kinds), *([string(cause)] * (operation == "taint"))
        if call.method.name == "<init>" and operation == "taint":
            mark = block.primitive(
                operation, "void", block.primitive("some", "java.lang.String"), *args
            )
            block.do(fj.Set(call.args[0], fj.CONTENT, None, mark))
        elif call.method.returns != "void":
            changed = fj.Primitive(operation, call.method.returns, (result, *args))
            result = block.let(if_receiver(call, receivers, changed, fj.Use(result)))
    return block.give(result)
