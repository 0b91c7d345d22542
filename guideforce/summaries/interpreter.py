"""Abstract interpretation of a library method's Jimple, into which its callees are inlined."""

from collections.abc import Sequence
from typing import TypeAlias

from guideforce.fj import syntax as fj
from guideforce.jimple import syntax as j
from guideforce.jimple.classes import ABSTRACT, FINAL, PRIVATE, DynamicSite, MethodInfo
from guideforce.names import BOXES, NULL, OBJECT, STRING, THROWABLE, UNCHECKED, Const, Operand
from guideforce.summaries import budget
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.composition import BUILDERS, Composition
from guideforce.summaries.heap import Heap
from guideforce.summaries.helpers import Helpers
from guideforce.summaries.recorder import Recorder, Try
from guideforce.summaries.steps import Argument, Guard, Guards, Loop, Maybe, NullTest
from guideforce.summaries.values import DATA, ONLY_NULL, Derived, Value, derived, one, only
from guideforce.translate.flow import BasicBlock

_REFLECTIVE = (
    "java.lang.Class", "java.lang.reflect.", "java.lang.invoke.", "java.util.ServiceLoader",
    "java.io.ObjectInput", "java.io.ObjectOutput",
)  # fmt: skip
"""The linker answers their calls with any of the application's classes, which is never small."""
_CAUGHT = "<caught>"
_Env: TypeAlias = dict[str, Value]


class Interpreter:
    def __init__(self, recorder: Recorder, helpers: Helpers) -> None:
        self.recorder = recorder
        self._helpers = helpers
        self.heap = Heap(recorder)
        self.composition = Composition(recorder)
        self._library = recorder.library
        self._stack: list[MethodInfo] = []
        self._read: set[MethodInfo] = set()
        self._statements = 0

    def inline(self, method: MethodInfo, args: Sequence[Value]) -> Value:
        """Records the method's steps, and gives its result."""
        self._read.add(method)
        if len(self._read) > budget.MOST_METHODS:
            raise NoSummary("too many methods")
        if method in self._stack:
            raise NoSummary("recursion")
        self._stack.append(method)
        result = _Frame(self, method, args).run()
        self._stack.pop()
        return result

    def count(self, statements: int) -> None:
        self._statements += statements
        if self._statements > budget.MOST_STATEMENTS:
            raise NoSummary("too many statements")

    def invoke(self, caller: str, s: j.Invoke, values: list[Value]) -> Value:
        """The result; for a constructor, what now stands for the object."""
        recorder, library = self.recorder, self._library
        ref = library.special(caller, s.method) if s.kind == "special" else s.method
        method = library.resolve(ref)
        if method.is_static != (s.kind == "static"):
            raise NoSummary("a call that does not link")
        receiver = None if method.is_static else only(values[0])
        exact = recorder.exact.get(receiver) if isinstance(receiver, str) else None
        exact = exact if s.kind == "virtual" else None
        if exact:
            method = library.select(exact, ref) or method
        types = ref.params if method.is_static else (ref.owner, *ref.params)
        args = list(map(Argument, values, types))
        line = library.model(filter(None, [exact, ref.owner]), method)
        if line is None and self._helpers.is_left_out(recorder, method, args):
            return self._helpers.call(recorder, ref, args)
        if line is None and self._is_inlined(s, method, receiver):
            if not method.is_static and recorder.is_null(values[0]) is not False:
                recorder.fail()
            if s.kind == "virtual" and receiver == "this":
                recorder.bound[ref] = None
            result = self.inline(method, values)
            return values[0] if ref.name == "<init>" else result
        if line and (composed := self.composition.call(line, method, args)) is not None:
            return composed
        if ref.owner.startswith(_REFLECTIVE):
            raise NoSummary("reflection")
        if len(args) > 1 and not (line and ref.name == "<init>"):
            self.keep_identity(values)
        made = recorder.variable(ref.returns)
        if line is None:
            recorder.open_calls.add(made)
        result = recorder.do(made, lambda *operands: fj.Call(s.kind, ref, operands), args)
        return values[0] if ref.name == "<init>" else result

    def keep_identity(self, values: Sequence[Value]) -> None:
        """An exception that is only derived is a new one at each use, so nothing may change it."""
        if any(type(each) is Derived and each.type not in DATA for v in values for each in v):
            raise NoSummary("an exception that may be changed")

    def _is_inlined(self, s: j.Invoke, method: MethodInfo, receiver: object) -> bool:
        """A public call on another object stays a call, for it may be an event on a subject."""
        recorder = self.recorder
        if method.ref.name == "<init>" and receiver not in recorder.own:
            raise NoSummary("a constructor of a class that has a model")
        if s.kind != "virtual" or method.access & PRIVATE:
            return True
        if method.access & ABSTRACT or not (receiver == "this" or receiver in recorder.own):
            return False
        return receiver in recorder.exact or bool(method.access & FINAL)


class _Frame:
    """One inlined call. Its blocks are interpreted in order, until no loop head learns more."""

    def __init__(self, interpreter: Interpreter, method: MethodInfo, args: Sequence[Value]) -> None:
        self._interpreter = interpreter
        self._recorder = recorder = interpreter.recorder
        self._method = method
        self._args = args
        self._outline, self._sites = recorder.library.body(method)
        self._place, self._outer = recorder.place, recorder.guards
        self._entries: dict[BasicBlock, _Env] = {self._outline.blocks[0]: {}}
        self._guards: dict[BasicBlock, Guards] = {}
        self._conditions: dict[tuple[BasicBlock, BasicBlock], Guards] = {}
        self._result: Value = frozenset()
        self._is_stable = False

    def run(self) -> Value:
        recorder, start = self._recorder, len(self._recorder.steps)
        while not self._is_stable:
            self._is_stable = True
            del recorder.steps[start:]
            for block in self._outline.blocks:
                if block in self._entries:
                    self._guards[block] = self._guards_of(block)
                    self._block(block, dict(self._entries[block]), self._guards[block])
        recorder.place, recorder.guards = self._place, self._outer
        return self._result

    def _guards_of(self, block: BasicBlock) -> Guards:
        outline = self._outline
        own = (self._loop(block),) if block.latches else ()
        if not block.order:
            return (*self._outer, *own)
        anchor, loops = outline.dominator(block), outline.loops[block]
        if left := [head for head in outline.loops[anchor] if head not in loops]:
            anchor, guards = left[0], self._guards[left[0]][:-1]
        else:
            guards = self._guards[anchor]
        is_in_loop = len(loops) > len(own)
        if outline.follows(block, anchor) and not is_in_loop:
            return (*guards, *own)
        ways = [each for each in block.predecessors if each not in block.latches]
        condition = self._conditions.get((anchor, block)) if ways == [anchor] and not left else None
        return (*guards, *((self._maybe(block),) if condition is None else condition), *own)

    def _block(self, block: BasicBlock, env: _Env, guards: Guards, copy: int = 0) -> None:
        """`copy` tells the copies of an abrupt block apart."""
        recorder, flow = self._recorder, self._outline.flow
        self._interpreter.count(len(block.indices))
        attempt = Try(tuple(type_ for type_, _ in block.handlers))
        recorder.tries += [attempt] * bool(block.handlers)
        seen = dict(env)
        for index in block.indices:
            recorder.place, recorder.guards = (self._place, copy, index), guards
            s = flow.statements[index]
            value = self._statement(s, [_value(env, each) for each in s.operands], env)
            if s.target:
                env[s.target] = value
            if block.handlers:
                _join(seen, env)
        if block.handlers:
            recorder.tries.pop()
        for type_, handler in block.handlers:  # An Error may come from any instruction.
            thrown = frozenset(
                each
                for each in (*attempt.thrown, Derived(UNCHECKED[1]))
                if not isinstance(each, Derived) or recorder.library.are_related(each.type, type_)
            )
            self._enter(block, handler, seen | {_CAUGHT: thrown})
        for successor, condition in self._branches(block, env):
            if successor in self._outline.abrupt:
                self._block(successor, dict(env), (*guards, *condition), block.order)
            else:
                if not block.handlers:
                    self._conditions[block, successor] = condition
                self._enter(block, successor, env)

    def _branches(self, block: BasicBlock, env: _Env) -> list[tuple[BasicBlock, Guards]]:
        """The successors that a run may go to, each with the guards for exactly those runs."""
        s, successors = self._outline.last(block), list(dict.fromkeys(block.successors))
        if len(successors) == 1:
            return [(successors[0], ())]
        if type(s) is j.If and s.operator in ("==", "!="):
            unequal, equal = successors[:: 1 if s.operator == "==" else -1]
            left, right = sorted((_value(env, each) for each in s.operands), key=ONLY_NULL.__eq__)
            first, second = only(left), only(right)
            is_equal = self._recorder.is_null(left) if second == NULL else None
            if isinstance(first, Const) and isinstance(second, Const):
                is_number = type(first.value) is type(second.value) is int
                is_equal = first.value == second.value if is_number else is_equal
            if is_equal is not None:
                return [(equal if is_equal else unequal, ())]
            if second == NULL and isinstance(first, str):
                return [(equal, (NullTest(first, True),)), (unequal, (NullTest(first, False),))]
        return [(each, (Maybe((self._place, block.order, each.order)),)) for each in successors]

    def _enter(self, source: BasicBlock, block: BasicBlock, env: _Env) -> None:
        is_handler = type(self._outline.flow.statements[block.indices[0]]) is j.Caught
        live = {n: v for n, v in env.items() if n in block.live or (is_handler and n == _CAUGHT)}
        has_grown = _join(self._entries.setdefault(block, {}), live)
        if source in block.latches:
            self._recorder.carry(live.values(), self._loop(block))
            self._is_stable &= not has_grown

    def _statement(self, s: j.Statement, args: list[Value], env: _Env) -> Value:
        interpreter, recorder, heap = self._interpreter, self._recorder, self._interpreter.heap
        match s:
            case j.Copy():
                return args[0]
            case j.Parameter():
                return self._args[s.index + (not self._method.is_static)]
            case j.Caught():
                return env[_CAUGHT]
            case j.Invoke():
                result = interpreter.invoke(self._method.ref.owner, s, args)
                if s.method.name == "<init>" and result != args[0]:
                    env.update({name: result for name, value in env.items() if value == args[0]})
                return result
            case j.GetField():
                return heap.get(args[0], s.field) if args else heap.get_static(s.field)
            case j.PutField() if s.base is None:
                raise NoSummary("static state")
            case j.PutField():
                interpreter.keep_identity(args)
                heap.set(args[0], s.field, args[1])
            case j.New() if s.type in BUILDERS:
                made = recorder.variable(s.type)
                recorder.buffers.setdefault(made, set())
                recorder.allocated.add(made)
                return one(made)
            case j.New():
                return one(heap.allocate(s.type))
            case j.NewArray():
                return heap.array(s.type, args)
            case j.GetElement():
                return heap.get_element(args[0])
            case j.PutElement():
                interpreter.keep_identity(args)
                heap.set_element(*args)
            case j.Binary() if s.operator in ("/", "%"):
                recorder.fail()
                return derived("int", *args)
            case j.Binary() | j.Negate():
                return derived("int", *args)
            case j.Cast() if s.type in BOXES:
                return derived("int", *args)
            case j.Cast():
                if not recorder.has_type(args[0], s.type):
                    recorder.fail()
                return args[0]
            case j.InstanceOf():
                return derived("boolean")
            case j.Length() | j.Monitor():
                if recorder.is_null(args[0]) is not False:
                    recorder.fail()
                return derived("int")
            case j.Dynamic():
                return self._concatenation(self._sites[s.site], args)
            case j.Return():
                self._result |= args[0] if args else ONLY_NULL
            case j.Throw():
                self._throw(args[0])
        return ONLY_NULL

    def _throw(self, value: Value) -> None:
        """An unchecked exception that the library makes counts as undeclared."""
        recorder = self._recorder
        types = [
            each.type if isinstance(each, Derived) else recorder.exact.get(str(each), THROWABLE)
            for each in value
        ]
        is_unchecked = all(
            any(above in recorder.library.supertypes(each) for above in UNCHECKED)
            and each not in recorder.declared
            for each in types
        )
        args = [Argument(value, OBJECT)]
        recorder.do(recorder.variable("void"), lambda x: fj.Throw(x, is_unchecked), args)

    def _concatenation(self, site: DynamicSite, values: list[Value]) -> Value:
        if not site.bootstrap.startswith("java.lang.invoke.StringConcatFactory#"):
            raise NoSummary("a lambda or another dynamic call")
        args = enumerate(map(Argument, values, site.shape.params))
        return derived(STRING, *(self._interpreter.composition.text(a, n) for n, a in args))

    def _loop(self, head: BasicBlock) -> Loop:
        return Loop((self._place, head.order))

    def _maybe(self, block: BasicBlock) -> Guard:
        return Maybe((self._place, block.order))


def _value(env: _Env, operand: Operand) -> Value:
    return env.get(operand, ONLY_NULL) if isinstance(operand, str) else one(operand)


def _join(into: _Env, env: _Env) -> bool:
    """Whether it grew."""
    grown = {name: value for name, value in env.items() if not value <= into.get(name, frozenset())}
    for name, value in env.items():
        into[name] = into.get(name, value) | value
    return bool(grown)
