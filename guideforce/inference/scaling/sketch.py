"""A quick typing for a flat signature, where nothing that the guidelines care about happens.

It has one environment for each join point and no local objects, and every callee is flat too. Its
equations give the events, calls and loops that a run may come to, but not their order. So where it
meets a subject or an event whose order counts, it asks for a full typing in its place.
"""

from typing import assert_never

from guideforce.fj import syntax as fj
from guideforce.inference import calls, exits, objects, operations, subjects
from guideforce.inference.activation import Activation, Tables
from guideforce.inference.conditions import branch
from guideforce.inference.draining import loop_head
from guideforce.inference.paths import Path
from guideforce.inference.regions import Taints
from guideforce.inference.scaling import flat
from guideforce.inference.signatures import (
    IN_ORDER,
    ITS_CALLER,
    THE_SUBJECT,
    Departure,
    Edge,
    Exit,
    Signature,
    StepKind,
    Trail,
)
from guideforce.inference.states import Slot
from guideforce.inference.values import Value
from guideforce.names import THROWABLE


class MetTaint(Exception):
    """A sketch would spread it further than a full typing does, and that cannot be taken back."""


class Sketch(Activation):
    def __init__(self, tables: Tables, signature: Signature) -> None:
        super().__init__(tables, signature)
        self.has_handles = False
        self._method = signature.method
        self._empty = self.regions.empty
        self._anything = self.regions.some(THROWABLE)
        self._failures = [self._empty, self._anything]
        """What the terms at hand throw on runs that are not excused, and on those that are."""
        self._arrived: dict[tuple[int, bool], list[Value]] = {}
        self._due: set[tuple[int, bool]] = set()
        self._calls: dict[tuple[Signature | None, bool, int], Departure] = {}
        self._test: Trail | None = None
        """The last test that found taint, which an event may then depend on."""
        self._steps = 0

    def run(self) -> list[Exit]:
        start = self.start()
        result = self._term(self._method.body, start)
        while self._due:
            self.function, excused = key = min(self._due)
            self._due.remove(key)
            if excused and self._is_covered(self.function):
                continue
            function, path = self._method.functions[self.function], start.fork()
            path.env = dict(zip(function.params, self._arrived[key], strict=True))
            path.excused = excused
            if function.loops:
                self._loop(function, path)
            result = self.regions.join(result, self._term(function.body, path))
        self.graph.departures += self._calls.values()
        self.tables.effort.sketched += self._steps
        return exits.of_sketch(self, result, *self._failures)

    def emit(self, path: Path, label: fj.Emit | fj.Gap) -> None:
        self.eventful |= self.tables.weight(label)
        if self.eventful == IN_ORDER:
            self.tables.promote()
        emitting = path.fork()
        if self._test and self._test.line == self.line:
            emitting.trail = self._test
        emitting.advance(self.graph, label, self.line)

    def fault(self, path: Path, exception: str) -> None:
        """Every term is taken to raise anything, on a run that is then excused."""

    def throw(
        self, path: Path, exception: Slot, detail: str | None, *, excused: bool, doubt: int = 0
    ) -> None:
        excused |= path.excused
        value = self.shared(path, exception)
        self._failures[excused] = self.regions.join(self._failures[excused], value)

    def note(self, path: Path, kind: StepKind, detail: str, taints: Taints = ()) -> None:
        self._meet_taint()
        if kind == "tainted":  # It cannot tell which of the other steps lie on the data's way.
            self._test = Trail(None, kind, self.line, detail, taints)

    def _meet_taint(self) -> None:
        if not self.tables.effort.is_swamped:
            raise MetTaint

    def _term(self, term: fj.Term, path: Path) -> Value:
        """All that the term may return. It is empty if no run gets past it."""
        self._steps += 1
        slots: list[Slot]
        match term:
            case fj.Call():
                return self._call(term, path)
            case fj.Jump():
                self._jump(term, path)
                return self._empty
            case fj.Let():
                return self._let(term, path)
            case fj.If():
                return self._if(term, path)
            case fj.Get():
                slots = objects.get(self, path, term)
            case fj.Use():
                return self.shared(path, self.reference(path, term.value))
            case fj.Set():
                is_passed = objects.set_(self, path, term)
                slots = [self.slot(path, term.value)] * is_passed
            case fj.Primitive():
                slots = operations.primitive(self, path, term)
            case fj.Initialise():
                if method := self.program.initialiser(term.type):
                    self._enter(calls.initialiser(self, method), path)
                return self.regions.null
            case fj.New():
                slots = [objects.new(self, path, term)]
            case fj.Cast():
                slots = operations.narrow(self, path, term.value, term.type, checked=True)
            case fj.Choose():
                slots = [self._term(option, path.fork()) for option in term.options]
            case _:
                return self._statement(term, path)
        value = self._empty
        for slot in slots:
            value = self.regions.join(value, self.shared(path, slot))
        path.heap = ()
        if value.taints:
            self._meet_taint()
        return value

    def _statement(
        self,
        term: fj.Throw
        | fj.Halt
        | fj.Emit
        | fj.Gap
        | fj.Assume
        | fj.OnSubject
        | fj.Repeat
        | fj.Spawn,
        path: Path,
    ) -> Value:
        match term:
            case fj.Throw():
                self.line = term.line or self.line
                if (exception := self.dereference(path, term.value)) is not None:
                    self.throw(path, exception, "", excused=term.unchecked)
                return self._empty
            case fj.Halt():
                self._depart(None, path)
                return self._empty
            case fj.Emit() | fj.Gap():
                self.graph.gaps += [term.reason] if isinstance(term, fj.Gap) else []
                self.emit(path, term)
            case fj.Assume():
                self.graph.assumptions.append(term.text)
            case fj.OnSubject():
                subjects.in_sketch(self, term)
            case fj.Repeat():  # With no local objects, a second round does what the first did.
                self._term(term.body, path.fork())
            case fj.Spawn():
                self.tables.promote()
            case _:
                assert_never(term)
        return self.regions.null

    def _let(self, term: fj.Let, path: Path) -> Value:
        """Bindings that follow one another under the same handlers enter them once."""
        caught, enclosing_line = self._empty, self.line
        handlers: tuple[fj.Handler, ...] = ()
        start, outside = path, self._failures
        value = self.regions.null
        for binding in term.bindings:
            if binding.handlers is not handlers:
                caught = self.regions.join(caught, self._catch(handlers, start, outside))
                if handlers := binding.handlers:
                    start, self._failures = path.fork(), [self._empty, self._anything]
            self.line = binding.line or enclosing_line
            value = self._term(binding.bound, path)
            if not value.regions:
                break
            if binding.variable is not None:
                path.env[binding.variable] = value
        if handlers:
            caught = self.regions.join(caught, self._catch(handlers, start, outside))
        self.line = enclosing_line or self.line
        return self.regions.join(caught, self._term(term.body, path)) if value.regions else caught

    def _catch(self, handlers: tuple[fj.Handler, ...], start: Path, outside: list[Value]) -> Value:
        result = self._empty
        failures, self._failures = self._failures, outside
        for excused, exception in zip((False, True), failures, strict=True) if handlers else ():
            for handler in handlers:
                inside, exception = self.regions.split(exception, (handler.type,))
                if inside.regions:
                    entered = start.fork()
                    entered.env[handler.variable] = inside
                    entered.excused |= excused
                    result = self.regions.join(result, self._term(handler.body, entered))
            if not any(handler.type == THROWABLE for handler in handlers):
                self.throw(start, exception, None, excused=excused)
        return result

    def _if(self, term: fj.If, path: Path) -> Value:
        line = self.line = term.line or self.line
        yes, no = branch(self, path.fork(), term.test)
        result = self._term(term.then, yes) if yes else self._empty
        self.line = line
        return self.regions.join(result, self._term(term.otherwise, no)) if no else result

    def _jump(self, term: fj.Jump, path: Path) -> None:
        args = [self.view(path, self.reference(path, arg)) for arg in term.args]
        if self._method.functions[term.function].loops:
            args = list(map(self.regions.blur, args))
        key = term.function, path.excused
        known = self._arrived.get(key)
        if known is not None:
            args = list(map(self.regions.join, known, args))
        if args != known:
            self._arrived[key] = args
            self._due.add(key)

    def _is_covered(self, function: int) -> bool:
        """Whether the runs that are excused bring nothing new to the function."""
        others = self._arrived.get((function, False))
        return others is not None and others == list(
            map(self.regions.join, others, self._arrived[function, True])
        )

    def _loop(self, function: fj.Function, path: Path) -> None:
        head = loop_head(self, function, path)
        if head.drained or not head.finite:
            inside = path.fork()
            inside.advance(self.graph)
            self.graph.heads[inside.node] = head
            self.graph.edges[inside.node].append(Edge(inside.node, None, path.excused, 0, None))

    def _call(self, term: fj.Call, path: Path) -> Value:
        result = self._empty
        for target, args in calls.callees(self, path, term):
            callee = flat.signature_for(self, path, term, target, args)
            result = self.regions.join(result, self._enter(callee, path))
        if result.taints:
            self._meet_taint()
        return result

    def _enter(self, callee: Signature, path: Path) -> Value:
        self.tables.consult(callee)
        self._depart(callee, path)
        self.eventful |= callee.eventful
        if callee.needs & THE_SUBJECT and self.tables.interests.watches_aliases:
            self.needs |= THE_SUBJECT
        if callee.needs & ITS_CALLER or callee.eventful == IN_ORDER:
            self.tables.promote()
        result = self._empty
        for throws, excused, state in callee.exits:
            if state.heap:
                self.tables.promote()
            elif throws:
                self.throw(path, state.slots[0], None, excused=excused)
            else:
                result = self.regions.join(result, self.view(path, state.slots[0]))
        return result

    def _depart(self, callee: Signature | None, path: Path) -> None:
        key = callee, path.excused, self.function
        if key not in self._calls:
            self._calls[key] = Departure(0, callee, path.excused, self.line, None, self.function)
