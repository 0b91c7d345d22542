"""The reference interpreter: the paper's appendices A and B, as a machine that can be cut off.

Where the paper's programs get stuck, at a null receiver or a failed cast, these throw as Java
does. Free choices are made at random. Taint, subjects and threads have no meaning here.
"""

from dataclasses import dataclass, field
from random import Random
from typing import Literal, NamedTuple, TypeAlias, assert_never

from guideforce.fj import primitives, walking
from guideforce.fj import syntax as fj
from guideforce.fj.classtable import ClassTable
from guideforce.names import BOXES, NULL, Const, Field, Operand, integer, zero


@dataclass(eq=False)
class Object:
    type: str
    label: int | None = None
    """None if it is of unknown origin."""
    fields: dict[tuple[Field, "Value | None"], "Value"] = field(default_factory=dict, repr=False)


Value: TypeAlias = Const | Object
Store: TypeAlias = dict[str, Value]


class Run(NamedTuple):
    outcome: Literal["returns", "throws", "halts", "cut"]
    value: Value
    trace: tuple[str, ...]
    raised: bool
    """An unchecked exception was raised on the way."""


class _Task(NamedTuple):
    """A term to evaluate. For a `Let` that waits for a value, the binding that gives it."""

    term: fj.Term
    store: Store
    method: fj.Method
    binding: int = 0


class _Thrown(Exception):
    def __init__(self, value: Value) -> None:
        self.value = value


def run(program: ClassTable, method: fj.Method, random: Random, fuel: int = 10_000) -> Run:
    """One run of a method without parameters, cut off after `fuel` steps."""
    return _Machine(program, random).run(method, fuel)


class _Machine:
    def __init__(self, program: ClassTable, random: Random) -> None:
        self._program = program
        self._random = random
        self._statics = Object("")
        self._shared: list[Object] = []
        self._initialised: set[str] = set()
        self._waiting: list[_Task] = []
        self._trace: list[str] = []
        self._raised = False

    def run(self, method: fj.Method, fuel: int) -> Run:
        state: _Task | Value = _Task(method.body, {}, method)
        for _ in range(fuel):
            if not isinstance(state, _Task):
                if not self._waiting:
                    return Run("returns", state, tuple(self._trace), self._raised)
                state = self._resume(state)
            elif isinstance(state.term, fj.Halt):
                return Run("halts", NULL, tuple(self._trace), self._raised)
            else:
                try:
                    state = self._step(state)
                except _Thrown as thrown:
                    if (handler := self._unwind(thrown.value)) is None:
                        return Run("throws", thrown.value, tuple(self._trace), self._raised)
                    state = handler
        return Run("cut", NULL, tuple(self._trace), self._raised)

    def _resume(self, value: Value) -> _Task:
        task = self._waiting.pop()
        if not isinstance(task.term, fj.Let):
            return task
        variable = task.term.bindings[task.binding].variable
        store = task.store if variable is None else {**task.store, variable: value}
        return task._replace(store=store, binding=task.binding + 1)

    def _unwind(self, exception: Value) -> _Task | None:
        while self._waiting:
            term, store, method, index = self._waiting.pop()
            for handler in term.bindings[index].handlers if isinstance(term, fj.Let) else ():
                if self._program.is_subtype(exception.type, handler.type):
                    return _Task(handler.body, {**store, handler.variable: exception}, method)
        return None

    def _step(self, task: _Task) -> _Task | Value:
        term, store, method, index = task

        def read(operand: Operand) -> Value:
            return store[operand] if isinstance(operand, str) else operand

        match term:
            case fj.Use(value):
                return read(value)
            case fj.New(type_, label):
                return Object(type_, label)
            case fj.Cast(type_, value):
                if read(value) != NULL and not self._program.is_subtype(read(value).type, type_):
                    raise self._fault(primitives.CLASS_CAST)
                return read(value)
            case fj.Get(base, name, key):
                holder = self._statics if base is None else self._object(read(base))
                return holder.fields.get((name, key and read(key)), zero(name.type))  # type: ignore[arg-type]
            case fj.Set(base, name, key, value):
                holder = self._statics if base is None else self._object(read(base))
                holder.fields[name, None if key is None else read(key)] = read(value)
                return read(value)
            case fj.Primitive(name, type_, args):
                return self._primitive(name, type_, [read(arg) for arg in args])
            case fj.Emit(event):
                self._trace.append(event)
                return NULL
            case fj.Call():
                return self._call(term, [read(arg) for arg in term.args])
            case fj.Initialise(type_):
                initialiser = self._program.initialiser(type_)
                if initialiser is None or type_ in self._initialised:
                    return NULL
                self._initialised.add(type_)
                return _Task(initialiser.body, {}, initialiser)
            case fj.Throw(value, unchecked):
                self._raised |= unchecked
                raise _Thrown(self._object(read(value)))
            case fj.Jump(function, args):
                target = method.functions[function]
                bound = dict(zip(target.params, map(read, args), strict=True))
                return _Task(target.body, bound, method)
            case fj.If(test, then, otherwise):
                holds = self._holds(test, [read(each) for each in walking.test_operands(test)])
                return _Task(then if holds else otherwise, store, method)
            case fj.Choose(options):
                return _Task(self._random.choice(options), store, method)
            case fj.Repeat(body):
                if self._random.random() < 0.4:
                    return NULL
                self._waiting.append(task)
                return _Task(body, store, method)
            case fj.Let(bindings, body):
                if index == len(bindings):
                    return _Task(body, store, method)
                self._waiting.append(task)
                return _Task(bindings[index].bound, store, method)
            case fj.Spawn() | fj.Assume() | fj.Gap() | fj.Halt() | fj.OnSubject():
                return NULL
            case _:
                assert_never(term)

    def _call(self, call: fj.Call, args: list[Value]) -> _Task:
        receiver = None if call.kind == "static" else self._object(args[0])
        if receiver and call.kind == "virtual":
            method = self._program.select(receiver.type, call.method)
        else:
            method = self._program.target(call, "")
        if method is None:
            raise LookupError(f"the receiver has no method {call.method}")
        return _Task(method.body, dict(zip(method.params, args, strict=True)), method)

    def _holds(self, test: fj.Test, values: list[Value]) -> bool:
        match test, values:
            case fj.Compare(operator), [Const(value=int(left)), Const(value=int(right))]:
                return primitives.COMPARISONS[operator](left, right)
            case fj.Compare(operator), [one, other]:
                return (one == other) == (operator == "==")
            case fj.InstanceOf(_, types), [value] if value != NULL:
                return any(self._program.is_subtype(value.type, type_) for type_ in types)
            case fj.Matches(_, pattern), [Const(value=str(text))]:
                return primitives.matches(text, pattern)
        return False

    def _primitive(self, name: str, type_: str, args: list[Value]) -> Value:
        if name == "share":
            self._shared += [arg for arg in args if isinstance(arg, Object)]
            return NULL
        if name in ("narrow", "taint", "sanitise", "decode"):
            return args[0]
        if name in ("div", "rem") and args[1] == zero(args[1].type):
            raise self._fault(primitives.DIVISION_BY_ZERO)
        if name in ("some", "any"):
            return self._unknown(type_, nullable=name == "any")
        constants = [arg for arg in args if isinstance(arg, Const)]
        if name in primitives.HEAP_OPERATIONS or constants != args:
            raise LookupError(f"'{name}' has no meaning without a library")
        return primitives.fold(name, type_, constants)

    def _unknown(self, type_: str, *, nullable: bool) -> Value:
        """A new object of unknown origin, or one that unknown code was given."""
        if type_ in BOXES:
            return integer(self._random.randint(*((0, 1) if type_ == "boolean" else (-1, 3))))
        shared = [each for each in self._shared if self._program.is_subtype(each.type, type_)]
        fresh = Object(self._random.choice(self._program.subclasses(type_) or [type_]))
        options: list[Value] = [fresh, *shared, *([NULL] if nullable else [])]
        chosen = self._random.choice(options)
        if chosen is fresh:
            self._shared.append(fresh)
        return chosen

    def _object(self, value: Value) -> Object:
        if value == NULL:
            raise self._fault(primitives.NULL_POINTER)
        return value if isinstance(value, Object) else Object(value.type)

    def _fault(self, type_: str) -> _Thrown:
        self._raised = True
        return _Thrown(Object(type_))
