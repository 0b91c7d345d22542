"""FJ from text. `fj.lark` has the grammar."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import Any
from urllib.parse import unquote

from lark import Token, Tree, UnexpectedInput
from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, variables
from guideforce.fj.classtable import Class, ClassTable
from guideforce.grammars import parser
from guideforce.names import (
    FALSE,
    NULL,
    OBJECT,
    STRING,
    TRUE,
    CallKind,
    Const,
    Field,
    MethodRef,
    Operand,
)

_TYPE = r"(?:`[^`]*`|[\w$.]+)(?:\[\])*"
_MEMBER = re.compile(rf"(\^+)({_TYPE})#(`[^`]*`|[^:]+)(?::(\(.*\))?({_TYPE})(!)?)?")
_DEEPEST = 150


class ParseError(Exception):
    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class Scope:
    """Fills in what the text leaves out. This one knows nothing: all is an Object."""

    result = OBJECT
    """The type of a primitive or a `new` that names none."""

    def type(self, name: str) -> str:
        return name

    def method(self, owner: str, name: str, arity: int) -> MethodRef:
        return MethodRef(owner, name, (OBJECT,) * arity, OBJECT)

    def allocated(self, type_: str) -> str:
        """The class of the object that `new` makes."""
        return type_

    def helper(self, name: str, arity: int) -> MethodRef | None:
        """The static method that stands behind a name which is used like a primitive."""
        return None

    def field(self, owner: str, name: str) -> Field:
        return Field(owner, name, OBJECT)

    def model_field(self, name: str) -> Field:
        core = {field.name: field for field in (fj.ELEMENT, fj.LENGTH, fj.CONTENT)}
        return core.get(name) or Field("", name, OBJECT)


def parse_program(text: str) -> ClassTable:
    return ClassTable([_Reader(Scope()).klass(each) for each in _parse(text, "program").children])


def parse_body(text: str, scope: Scope) -> fj.Term:
    return _Reader(scope).body(_parse(text, "body"))


@lru_cache(maxsize=1024)
def _parse(text: str, start: str) -> Tree[Any]:
    """One model often serves many methods."""
    try:
        tree = parser("fj/fj.lark").parse(text, start=start)
    except UnexpectedInput as error:
        at_end = getattr(getattr(error, "token", None), "type", "") == "$END"
        rest = text[error.pos_in_stream or 0 :].partition("\n")[0][:20]
        what = "the text ends too soon" if at_end else f"unexpected {rest!r}"
        raise ParseError(what, max(error.line, 1)) from error
    level = [tree]
    for _ in range(_DEEPEST):
        level = [child for each in level for child in each.children if isinstance(child, Tree)]
    if level:
        raise ParseError("the text is nested too deeply", 1)
    return tree


def _unquote(name: str) -> str:
    return re.sub("`([^`]*)`", lambda quoted: unquote(quoted[1]), str(name))


def _number(token: Token | None) -> int:
    return int(token[1:]) if token else 0


def _string(token: Token) -> str:
    try:
        return str(json.loads(token))
    except ValueError as error:
        raise ParseError(f"{token} is not a valid string", token.line or 0) from error


class _Reader:
    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._names: Iterator[str] = variables("$t")
        self._labels = count(1)

    def klass(self, tree: Tree[Any]) -> Class:
        name, superclass, *methods = tree.children
        above = self._type(superclass) if superclass else OBJECT
        return Class(self._type(name), above, tuple(map(self._method, methods)))

    def body(self, tree: Any) -> fj.Term:
        block = Block(names=self._names)
        *steps, last = tree.children
        for statement in steps:
            self._statement(block, statement)
        if last is None:
            return block.end()
        if last.data == "binding" or len(last.children) > 2:
            return block.give(self._statement(block, last, named=True))
        term = self._term(block, last.children[0])
        if isinstance(term, fj.Throw | fj.Use):
            term = replace(term, line=_number(last.children[1]))
        return block.end(term)

    def _method(self, tree: Any) -> fj.Method:
        member, names, body, *functions = tree.children
        params = self._params(names)
        ref = self._method_ref(member, len(params) - (params[:1] == ("this",)))
        source = fj.Source(ref.owner, ref.name, ref.owner, 0)
        return fj.Method(
            ref, params, self.body(body), tuple(map(self._function, functions)), source
        )

    def _function(self, tree: Any) -> fj.Function:
        _, names, loop, counters, drains, line, body = tree.children
        iterator, last = drains.children if drains else (None, None)
        return fj.Function(
            self._params(names),
            self.body(body),
            loops=bool(loop),
            finite=loop == "finite",
            counters=self._params(counters.children[0]) if counters else (),
            line=_number(line),
            is_counted=loop == "counted",
            iterator=iterator and _unquote(iterator),
            last=_number(last),
        )

    def _params(self, tree: Any) -> tuple[str, ...]:
        return tuple(_unquote(name) for name in tree.children if name)

    def _statement(self, block: Block, tree: Any, *, named: bool = False) -> Operand:
        parts = list(tree.children)
        variable = _unquote(parts.pop(0)) if tree.data == "binding" else None
        term, line, *handlers = parts
        if variable is None and named:
            variable = block.fresh()
        inner = block.nested() if handlers else block
        bound = self._term(inner, term)
        caught = tuple(map(self._handler, handlers))
        binding = fj.Binding(variable, inner.end(bound) if caught else bound, caught, _number(line))
        if term.data == "attempt":  # The paper's try: the sequence goes on after a handler.
            result = block.fresh()
            attempt = fj.Let((replace(binding, variable=result),), fj.Use(result))
            binding = fj.Binding(variable, attempt)
        block.bindings.append(binding)
        return variable or NULL

    def _handler(self, tree: Any) -> fj.Handler:
        type_, variable, line, body = tree.children
        return fj.Handler(self._type(type_), _unquote(variable), self.body(body), _number(line))

    def _operand(self, block: Block, tree: Any) -> Operand:
        return block.let(self._term(block, tree))

    def _operands(self, block: Block, tree: Any) -> tuple[Operand, ...]:
        return tuple(self._operand(block, each) for each in tree.children if each is not None)

    def _term(self, block: Block, tree: Any) -> fj.Term:
        match tree.data, *tree.children:
            case "body", *_:
                return self.body(tree)
            case "attempt", body:
                return self.body(body)
            case "assign", place, value:
                read = self._term(block, place)
                if not isinstance(read, fj.Get):
                    raise ParseError("only a field can stand before :=")
                return fj.Set(read.base, read.field, read.key, self._operand(block, value))
            case "conditional", test, line, then, otherwise:
                condition, inner = self._test(block, test), block.nested()
                other = inner.end(self._term(inner, otherwise)) if otherwise else NOTHING
                return fj.If(condition, self.body(then), other, _number(line))
            case "choose", *options:
                return fj.Choose(tuple(map(self.body, options)))
            case "repeat", body:
                return fj.Repeat(self.body(body))
            case "throw" | "raise_", value:
                return fj.Throw(self._operand(block, value), tree.data == "raise_")
            case "jump", label, args:
                return fj.Jump(_number(label), self._operands(block, args))
            case ("halt",):
                return fj.Halt()
            case "emit", event, cause:
                return fj.Emit(_unquote(event), _string(cause) if cause else "")
            case "initialise", type_:
                return fj.Initialise(self._type(type_))
            case "spawn", operand:
                call = self._term(block, operand)
                if not isinstance(call, fj.Call):
                    raise ParseError("only a call can be spawned")
                return fj.Spawn(call)
            case "assume", text:
                return fj.Assume(_string(text))
            case "gap", text:
                return fj.Gap(_string(text))
            case _:
                return self._value(block, tree)

    def _value(self, block: Block, tree: Any) -> fj.Term:
        match tree.data, *tree.children:
            case "variable", name:
                return fj.Use(_unquote(name))
            case "call", base, member, args:
                receiver = (self._operand(block, base),) if base else ()
                operands = self._operands(block, args)
                dispatch: CallKind = "special" if member.startswith("^^") else "virtual"
                ref = self._method_ref(member, len(operands))
                return fj.Call(dispatch if base else "static", ref, receiver + operands)
            case "field", base, member:
                return fj.Get(self._operand(block, base) if base else None, self._field(member))
            case "model_field", base, token, key:
                name, _, type_ = token[1:].partition(":")
                field = Field("", name, self._type(type_)) if type_ else None
                holder = self._operand(block, base)
                index = key and (
                    self._operand(block, *key.children) if key.children else fj.ANY_KEY
                )
                return fj.Get(holder, field or self._scope.model_field(name), index)
            case "primitive", name, type_, args:
                operands = self._operands(block, args)
                if helper := self._scope.helper(str(name), len(operands)):
                    return fj.Call("static", helper, operands)
                return fj.Primitive(str(name), self._result(type_), operands)
            case "cast", type_, value:
                return fj.Cast(self._type(type_), self._operand(block, value))
            case "new", once, type_, site:
                label = _number(site) if site else next(self._labels)
                return fj.New(self._scope.allocated(self._result(type_)), label, bool(once))
            case "literal", token, type_:
                value = {"INTEGER": int, "STRING": _string, "UNKNOWN": lambda _: None}[token.type]
                default = STRING if token.type == "STRING" else "int"
                return fj.Use(Const(self._type(type_) if type_ else default, value(token)))  # type: ignore[operator]
            case _:
                return fj.Use({"null": NULL, "true": TRUE, "false": FALSE}[tree.data])

    def _test(self, block: Block, tree: Any) -> fj.Test:
        if tree.data == "tainted":
            return fj.Tainted(int(tree.children[0]), self._operands(block, tree.children[1]))
        value, rest = self._operand(block, tree.children[0]), tree.children[1:]
        if tree.data == "compare":
            return fj.Compare(str(rest[0]), value, self._operand(block, rest[1]))
        if tree.data == "matches":
            return fj.Matches(value, _string(rest[0]))
        return fj.InstanceOf(value, tuple(map(self._type, rest)))

    def _type(self, text: Any) -> str:
        return self._scope.type(_unquote(text))

    def _result(self, text: Token | None) -> str:
        return self._type(text) if text else self._scope.result

    def _member(self, token: Token) -> tuple[str, str, str | None, str | None, bool]:
        parts = _MEMBER.fullmatch(token)
        assert parts is not None, "the grammar allows no other form"
        type_ = parts[5] and self._type(parts[5])
        return self._type(parts[2]), _unquote(parts[3]), parts[4], type_, bool(parts[6])

    def _method_ref(self, token: Token, arity: int) -> MethodRef:
        owner, name, params, returns, _ = self._member(token)
        if params is None or returns is None:
            return self._scope.method(owner, name, arity)
        return MethodRef(owner, name, tuple(map(self._type, re.findall(_TYPE, params))), returns)

    def _field(self, token: Token) -> Field:
        owner, name, _, type_, final = self._member(token)
        return Field(owner, name, type_, final) if type_ else self._scope.field(owner, name)
