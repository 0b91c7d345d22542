"""Control flow as calls: each join point is a function of its live variables."""

from collections.abc import Sequence
from typing import TypeAlias

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, parameters, variables
from guideforce.jimple import syntax as j
from guideforce.jimple.classes import ClassInfo, MethodInfo
from guideforce.names import NULL, Operand, integer
from guideforce.translate.counting import is_counted
from guideforce.translate.flow import BasicBlock, Flow, may_throw
from guideforce.translate.lambdas import source_of
from guideforce.translate.linkage import is_linked
from guideforce.translate.statements import Statements
from guideforce.translate.termination import drained_iterator, is_natural, restarts_switch

_DEEPEST = 4
"""Branches nest this deep at most; below that, even a block with no join is a function."""

_COMPILERS_OWN = (
    "java.lang.MatchException",
    "java.lang.IncompatibleClassChangeError",
    "kotlin.NoWhenBranchMatchedException",
)
"""Thrown where an exhaustive switch meets a case that did not exist when it was compiled."""

_CAUGHT = "caught"
_Env: TypeAlias = dict[str, Operand]
"""The FJ operand that each Jimple local stands for."""


class Control:
    def __init__(
        self, statements: Statements, owner: ClassInfo, method: MethodInfo, body: j.Body
    ) -> None:
        self._owner = owner
        self._method = method
        self._flow = Flow(body)
        self._flow.find_live_variables()
        self._statements = statements
        self._names = variables("x")
        self._functions = {block: index for index, block in enumerate(self._join_points())}
        self._params = {block: tuple(sorted(block.live)) for block in self._functions}
        self._loops = {block: self._flow.loop(block) for block in self._functions if block.latches}
        self._repeated = {block for loop in self._loops.values() for block in loop}

    def method(self) -> fj.Method:
        ref = self._method.ref
        params = parameters(len(ref.params), static=self._method.is_static)
        body = self._enter(self._flow.blocks[0], {})
        functions = tuple(map(self._function, self._functions))
        return fj.Method(ref, params, body, functions, source_of(self._owner, self._method))

    def _join_points(self) -> list[BasicBlock]:
        depths: dict[BasicBlock, int] = {}
        chosen = []
        for block in self._flow.blocks:
            depths[block] = 0
            if self._is_handler_entry(block) or not block.predecessors:
                continue
            source, *others = block.predecessors
            last = self._flow.statements[source.indices[-1]]
            if not (others or block.latches or type(last) is j.Switch):
                depths[block] = depths[source] + (type(last) is j.If)
                if depths[block] <= _DEEPEST and not self._is_handler_entry(source):
                    continue
            depths[block] = 0
            chosen.append(block)
        return chosen

    def _is_handler_entry(self, block: BasicBlock) -> bool:
        """The exporter gives each trap an entry that only stores the exception and jumps."""
        return type(self._flow.statements[block.indices[0]]) is j.Caught

    def _function(self, block: BasicBlock) -> fj.Function:
        params = self._params[block]
        body = self._inline(block, {name: name for name in params})
        line = self._flow.statements[block.indices[0]].line
        if block not in self._loops:
            return fj.Function(params, body, line=line)
        loop = self._loops[block]
        statements = (each for member in loop for each in self._flow.statements_of(member))
        computed = {each.target for each in statements if type(each) is j.Binary}
        counters = tuple(
            name for name in params if name in computed and not name.startswith("same")
        )
        last = max(self._functions[each] for each in loop if each in self._functions)
        iterator = drained_iterator(self._flow, loop)
        return fj.Function(
            params,
            body,
            loops=True,
            finite=restarts_switch(self._flow, loop, self._owner),
            counters=counters,
            line=line,
            is_counted=bool(computed) and is_natural(loop) and is_counted(self._flow, loop),
            iterator=iterator,
            last=last if iterator else 0,
        )

    def _enter(self, block: BasicBlock, env: _Env) -> fj.Term:
        if block not in self._functions:
            return self._inline(block, env.copy())
        args = tuple([env.get(name, NULL) for name in self._params[block]])
        return fj.Jump(self._functions[block], args)

    def _inline(self, block: BasicBlock, env: _Env) -> fj.Term:
        """A block, and those after it that nothing else leads to."""
        bindings = Block(names=self._names)
        while True:
            if end := self._translate(block, bindings, env):
                return bindings.end(end)
            (block,) = block.successors
            if block in self._functions:
                return bindings.end(self._enter(block, env))

    def _translate(self, block: BasicBlock, bindings: Block, env: _Env) -> fj.Term | None:
        """Adds the block's bindings. Gives the term that it ends with, unless it falls through."""
        is_once = self._method.ref.name == "<clinit>" and block not in self._repeated
        handlers: tuple[fj.Handler, ...] = ()
        for s in self._flow.statements_of(block):
            bindings.line = s.line
            if block.handlers and may_throw(s):
                handlers = handlers or self._handlers(block, env, bindings.handlers)
                bindings.handlers = handlers
                if is_linked(s):
                    self._statements.link(bindings)
            else:
                bindings.handlers = ()
            args = tuple([env.get(o, NULL) if type(o) is str else o for o in s.operands])
            if type(s) in j.JUMPS:
                return self._transfer(bindings, block, s, args, env)
            if type(s) is j.Copy:
                result = args[0]
            elif type(s) is j.Parameter:
                result = "this" if s.index < 0 else f"arg{s.index}"
            elif type(s) is j.Caught:
                result = _CAUGHT
            else:
                result = self._statements.translate(bindings, s, args, is_once=is_once)
            if s.target:
                env[s.target] = result
                if handlers and any(s.target in entry.live for _, entry in block.handlers):
                    handlers = ()
        return None

    def _handlers(
        self, block: BasicBlock, env: _Env, last: tuple[fj.Handler, ...]
    ) -> tuple[fj.Handler, ...]:
        handlers = tuple(
            fj.Handler(type_, _CAUGHT, self._enter(entry, env), self._handler_line(entry))
            for type_, entry in block.handlers
        )
        return last if handlers == last else handlers

    def _handler_line(self, entry: BasicBlock) -> int:
        return self._flow.statements[entry.successors[0].indices[0]].line

    def _transfer(
        self,
        bindings: Block,
        block: BasicBlock,
        s: j.Statement,
        args: tuple[Operand, ...],
        env: _Env,
    ) -> fj.Term | None:
        if type(s) is j.Goto:
            return None
        if type(s) is j.If:
            otherwise, then = [self._enter(successor, env) for successor in block.successors]
            return fj.If(fj.Compare(s.operator, *args), then, otherwise, s.line)
        if type(s) is j.Switch:
            return self._search(s, args[0], sorted(s.cases), env)
        if type(s) is j.Throw:
            is_unchecked = self._is_missing_case(block, s)
            if not bindings.handlers:
                return fj.Throw(args[0], is_unchecked, s.line)
            bindings.do(fj.Throw(args[0], is_unchecked))
        return fj.Use(args[0] if args else NULL, s.line)

    def _is_missing_case(self, block: BasicBlock, throw: j.Throw) -> bool:
        """Whether the throw is the default that the compiler adds to an exhaustive switch."""
        match self._flow.statements_of(block):
            case [j.New(target=made, type=type_), j.Invoke(args=args), _]:
                is_bare = made == throw.value and all(each == NULL for each in args[1:])
                ways = (self._flow.statements[each.indices[-1]] for each in block.predecessors)
                is_default = any(
                    isinstance(way, j.Switch) and way.default == block.indices[0] for way in ways
                )
                return type_ in _COMPILERS_OWN and is_bare and is_default
        return False

    def _search(
        self, s: j.Switch, value: Operand, cases: Sequence[tuple[int, int]], env: _Env
    ) -> fj.Term:
        """A switch as a binary search, so that a long one is not a deep term."""
        if not cases:
            return self._enter(self._flow.at[s.default], env)
        middle = len(cases) // 2
        key, goto = cases[middle]
        if len(cases) == 1:
            hit, miss = (self._enter(self._flow.at[each], env) for each in (goto, s.default))
            return fj.If(fj.Compare("==", value, integer(key)), hit, miss, s.line)
        below, above = (
            self._search(s, value, half, env) for half in (cases[:middle], cases[middle:])
        )
        return fj.If(fj.Compare("<", value, integer(key)), below, above)
