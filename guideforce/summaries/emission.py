"""Steps as an FJ method. Neighbours with the same guard share one `if`, `choose` or `repeat`.

A variable that is used outside its group is the group's value, or else goes through a field of a
scratch object, the frame. A skipped step's variable is null.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, parameters, throw_some
from guideforce.graphs import reachable
from guideforce.jimple.classes import MethodInfo
from guideforce.names import BOXES, MODEL_PACKAGE, NULL, OBJECT, UNCHECKED, Const, Field, Operand
from guideforce.summaries.recorder import Recorder
from guideforce.summaries.slicing import values_of
from guideforce.summaries.steps import (
    Failure,
    Guard,
    Loop,
    Maybe,
    NullTest,
    Operation,
    Step,
    thrown_by,
)
from guideforce.summaries.values import Derived, Value, variables_of

_FRAME = "frame"


@dataclass
class _Group:
    guard: Guard
    members: list["Step | _Group"]


def _nest(steps: Sequence[Step], depth: int = 0) -> list[Step | _Group]:
    """A failure needs no guard, and says nothing new until there has been an operation."""
    nested: list[Step | _Group] = []
    failures: set[Failure] = set()
    for guards, run in groupby(steps, lambda step: step.guards[depth : depth + 1]):
        alike = list(run)
        members: list[Step | _Group] = _nest(alike, depth + 1) if guards else [*alike]
        if guards and not all(isinstance(each, Failure) for each in members):
            members = [_Group(guards[0], members)]
        for each in members:
            if not isinstance(each, Failure):
                nested.append(each)
                if not (isinstance(each, Operation) and each.is_silent):
                    failures.clear()
            elif (failure := replace(each, guards=())) not in failures:
                nested.append(failure)
                failures.add(failure)
    return nested


class Emission:
    def __init__(self, recorder: Recorder, method: MethodInfo) -> None:
        self._recorder = recorder
        self._method = method
        self._params = parameters(len(method.ref.params), static=method.is_static)
        self._in_frame = set(recorder.carried)
        self._read: set[str] = set()

    def method(self, steps: Sequence[Step], result: Value) -> fj.Method:
        """The first pass finds out which variables are read from the frame."""
        members, ref = _nest(steps), self._method.ref
        for _ in range(2):
            block, scope = Block(), set(self._params)
            if self._read:
                block.bindings.append(fj.Binding(_FRAME, fj.New(MODEL_PACKAGE + OBJECT, -1)))
            self._sequence(block, members, scope, self._sources(variables_of([result])))
            end: fj.Term = NOTHING
            if ref.returns != "void":
                value = self._operand(block, result, ref.returns, scope)
                is_typed = (
                    not isinstance(value, str) or self._recorder.types.get(value) == ref.returns
                )
                is_plain = is_typed or ref.returns in (OBJECT, *BOXES) or value == "this"
                end = fj.Use(value) if is_plain else fj.Primitive("narrow", ref.returns, (value,))
            if not self._read:
                break
        return fj.Method(ref, self._params, block.end(end))

    def _sequence(
        self, block: Block, members: Sequence[Step | _Group], scope: set[str], later: set[str]
    ) -> None:
        """`later` are the variables that are used after these members."""
        for index, member in enumerate(members):
            if isinstance(member, Failure):
                self._failure(block, member, scope)
            elif isinstance(member, Operation):
                self._operation(block, member, scope)
            else:
                self._group(block, member, scope, later | self._used(members[index + 1 :]))

    def _group(self, block: Block, group: _Group, scope: set[str], later: set[str]) -> None:
        inner, within, guard = block.nested(), set(scope), group.guard
        self._sequence(inner, group.members, within, later)
        given = None if isinstance(guard, Loop) else min((within - scope) & later, default=None)
        body = inner.give(given or NULL)
        term: fj.Term
        match guard:
            case Loop():
                term = fj.Repeat(body)
            case Maybe():
                term = fj.Choose((body, NOTHING))
            case NullTest(variable, is_null):
                test = fj.Compare(
                    "==" if is_null else "!=", self._get(block, variable, scope), NULL
                )
                term = fj.If(test, body, NOTHING)
        block.bindings.append(fj.Binding(given, term))
        scope.update([given] if given else ())

    def _operation(self, block: Block, step: Operation, scope: set[str]) -> None:
        term = step.term(*(self._operand(block, *each, scope) for each in step.args))
        if step.caught:
            caught = block.nested()
            self._save(caught, thrown_by(step.variable), "caught")
            handlers = tuple(fj.Handler(each, "caught", caught.end()) for each in step.caught)
            term = fj.Let((fj.Binding(step.variable, term, handlers),), fj.Use(step.variable))
        block.bindings.append(fj.Binding(step.variable, term))
        self._save(block, step.variable, step.variable)
        if step.variable not in self._in_frame:
            scope.add(step.variable)

    def _failure(self, block: Block, step: Failure, scope: set[str]) -> None:
        """An unchecked exception may be any of those that the method declares."""
        inner, library = block.nested(), self._recorder.library
        sources = [
            self._get(inner, n, scope) for n in sorted(self._sources(variables_of([step.quoted])))
        ]
        declared = [each for each in self._method.throws if step.type in library.supertypes(each)]
        is_unchecked = UNCHECKED[0] in library.supertypes(step.type)
        options = [throw_some(each, *sources) for each in declared if each != step.type]
        options.append(
            throw_some(step.type, *sources, unchecked=is_unchecked and step.type not in declared)
        )
        block.do(fj.Choose((NOTHING, inner.end(choose(options)))))

    def _operand(self, block: Block, value: Value, type_: str, scope: set[str]) -> Operand:
        constants = sorted((each for each in value if isinstance(each, Const)), key=repr)
        names = sorted(each for each in value if isinstance(each, str))
        by_type: dict[str, set[str]] = {}
        for each in value:
            if isinstance(each, Derived):
                by_type.setdefault(each.type, set()).update([each.source] if each.source else ())
        if type_ in BOXES and not (len(value) == 1 and (constants or value <= {*self._params})):
            constants, names, by_type = [], [], {type_: variables_of([value])}
        options: list[fj.Term] = [fj.Use(self._get(block, each, scope)) for each in names]
        for kind, sources in sorted(by_type.items()):
            args = [self._get(block, each, scope) for each in sorted(self._sources(sources))]
            options.append(fj.Primitive("some", kind, tuple(args)))
        options += [fj.Use(each) for each in constants if each.type not in by_type]
        return block.let(choose(options or [NOTHING]))

    def _get(self, block: Block, variable: str, scope: set[str]) -> Operand:
        if variable in scope:
            return variable
        self._read.add(variable)
        if variable not in self._in_frame:
            return block.let(fj.Get(_FRAME, _slot(variable)))
        return block.let(fj.Choose((NOTHING, fj.Get(_FRAME, _slot(variable), fj.ANY_KEY))))

    def _save(self, block: Block, variable: str, value: Operand) -> None:
        if variable in self._read:
            key = fj.ANY_KEY if variable in self._in_frame else None
            block.do(fj.Set(_FRAME, _slot(variable), key, value))

    def _sources(self, variables: Iterable[str]) -> set[str]:
        """With what a string builder holds in its place."""
        buffers = self._recorder.buffers
        return set(reachable(variables, lambda each: buffers.get(each, ()))) - buffers.keys()

    def _used(self, members: Sequence[Step | _Group]) -> set[str]:
        found: set[str] = set()
        for each in members:
            if isinstance(each, _Group):
                found |= self._used(each.members)
                found.update([each.guard.variable] if isinstance(each.guard, NullTest) else ())
            else:
                found |= self._sources(variables_of(values_of(each)))
        return found


def _slot(variable: str) -> Field:
    return Field("", f"<{variable}>", OBJECT)
