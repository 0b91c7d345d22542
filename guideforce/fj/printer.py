"""FJ as text that the parser reads back."""

import json
import re
from typing import assert_never
from urllib.parse import quote

from guideforce.fj import syntax as fj
from guideforce.names import NULL, OBJECT, STRING, Field, MethodRef, Operand

_KEYWORDS = (
    "let catch try choose or repeat throw raise jump halt emit initialise spawn assume gap if else"
    " instanceof matches tainted cast new once null true false class extends method fn counts"
)


def show_class(name: str, superclass: str | None, methods: list[fj.Method]) -> str:
    extends = "" if superclass in (None, OBJECT) else f" extends {_type(superclass or '')}"
    members = "\n\n".join(map(show_method, methods))
    return f"class {_type(name)}{extends} {{\n{_indent(members)}\n}}"


def show_method(method: fj.Method) -> str:
    parts = [f"method ^{_method(method.ref)}{_names(method.params)} {_block(method.body)}"]
    for index, function in enumerate(method.functions):
        loop = (
            " finite" * function.finite
            or " counted" * function.is_counted
            or " loop" * function.loops
        )
        counters = f" counts {_names(function.counters)}" if function.counters else ""
        counters += (
            f" drains {_name(function.iterator)} L{function.last}" if function.iterator else ""
        )
        head = f"fn L{index}{_names(function.params)}{loop}{counters}{_line(function.line)}"
        parts.append(f"{head} {_block(function.body)}")
    return "\n".join(parts)


def _block(term: fj.Term) -> str:
    if not isinstance(term, fj.Let):
        text = _term(term)
        return f"{{\n{_indent(text)}\n}}" if "\n" in text else f"{{ {text} }}"
    lines = [*map(_binding, term.bindings), _term(term.body)]
    return "{\n" + _indent(";\n".join(lines)) + "\n}"


def _binding(binding: fj.Binding) -> str:
    text = _term(binding.bound)
    if binding.variable is not None:
        text = f"let {_name(binding.variable)} = {text}"
    handlers = [
        f"\n  catch ({_type(h.type)} {_name(h.variable)}){_line(h.line)} {_block(h.body)}"
        for h in binding.handlers
    ]
    return text + _line(binding.line) + "".join(handlers)


def _term(term: fj.Term) -> str:
    match term:
        case fj.Use(value, line):
            return _operand(value) + _line(line)
        case fj.New(type_, label, once):
            return f"new{' once' * once}:{_type(type_)} #{label}"
        case fj.Cast(type_, value):
            return f"cast:{_type(type_)}({_operand(value)})"
        case fj.Get(base, field, key):
            return _place(base, field, key)
        case fj.Set(base, field, key, value):
            return f"{_place(base, field, key)} := {_operand(value)}"
        case fj.Primitive(name, type_, args):
            return f"{name}:{_type(type_)}{_operands(args)}"
        case fj.Emit(event, cause):
            return f"emit {_name(event)}" + (f" {json.dumps(cause)}" if cause else "")
        case fj.Call("static", method, args):
            return f"^{_method(method)}{_operands(args)}"
        case fj.Call():
            mark = "^^" if term.kind == "special" else "^"
            return f"{_base(term.args[0])}{mark}{_method(term.method)}{_operands(term.args[1:])}"
        case fj.Spawn(call):
            return f"spawn {_term(call)}"
        case fj.Initialise(type_):
            return f"initialise {_type(type_)}"
        case fj.Assume(text):
            return f"assume {json.dumps(text)}"
        case fj.Gap(reason):
            return f"gap {json.dumps(reason)}"
        case fj.OnSubject(action, _, value, event):
            return f"assume {json.dumps(f'{action} {event.event} on {_operand(value)}')}"
        case fj.Halt():
            return "halt"
        case fj.Throw(value, unchecked, line):
            return f"{'raise' if unchecked else 'throw'} {_operand(value)}{_line(line)}"
        case fj.Jump(function, args):
            return f"jump L{function}{_operands(args)}"
        case fj.If(test, then, otherwise, line):
            return f"if {_test(test)}{_line(line)} {_block(then)} else {_block(otherwise)}"
        case fj.Choose(options):
            return "choose " + " or ".join(map(_block, options))
        case fj.Repeat(body):
            return f"repeat {_block(body)}"
        case fj.Let():
            return _block(term)
        case _:
            assert_never(term)


def _test(test: fj.Test) -> str:
    match test:
        case fj.Compare(operator, left, right):
            return f"{_operand(left)} {operator} {_operand(right)}"
        case fj.InstanceOf(value, types):
            return f"{_operand(value)} instanceof {' | '.join(map(_type, types))}"
        case fj.Tainted(kinds, values):
            return f"tainted {kinds}{_operands(values)}"
        case fj.Matches(value, pattern):
            return f"{_operand(value)} matches {json.dumps(pattern)}"


def _place(base: Operand | None, field: Field, key: Operand | None) -> str:
    holder = "" if base is None else _base(base)
    if field.owner:
        member = f"{_type(field.owner)}#{_member(field.name)}"
        return f"{holder}^{member}:{_type(field.type)}{'!' * field.final}"
    type_ = "" if field.type == OBJECT or field == fj.LENGTH else f":{_type(field.type)}"
    index = "" if key is None else f"[{'*' if key == fj.ANY_KEY else _operand(key)}]"
    return f"{holder}.{field.name}{type_}{index}"


def _method(ref: MethodRef) -> str:
    params = ",".join(map(_type, ref.params))
    return f"{_type(ref.owner)}#{_member(ref.name)}:({params}){_type(ref.returns)}"


def _base(operand: Operand) -> str:
    return _operand(operand) if isinstance(operand, str) else f"({_operand(operand)})"


def _operand(operand: Operand) -> str:
    if isinstance(operand, str):
        return _name(operand)
    if operand == NULL:
        return "null"
    text = "?" if operand.value is None else json.dumps(operand.value)
    default = STRING if isinstance(operand.value, str) else "int"
    return text if operand.type == default else f"{text}:{_type(operand.type)}"


def _operands(operands: tuple[Operand, ...]) -> str:
    return f"({', '.join(map(_operand, operands))})"


def _names(names: tuple[str, ...]) -> str:
    return f"({', '.join(map(_name, names))})"


def _name(name: str) -> str:
    is_keyword = f" {name} " in f" {_KEYWORDS} "
    return f"`{name}`" if is_keyword else _quoted(name, r"[A-Za-z_$][\w$]*")


def _member(name: str) -> str:
    return _quoted(name, r"[\w$]+|<init>|<clinit>")


def _type(name: str) -> str:
    return _quoted(name, r"[\w$]+(\.[\w$]+)*(\[\])*")


def _quoted(name: str, plain: str) -> str:
    return name if re.fullmatch(plain, name) else f"`{quote(name, safe='$<> ')}`"


def _line(line: int) -> str:
    return f" @{line}" if line else ""


def _indent(text: str) -> str:
    return "\n".join(f"  {line}" if line else "" for line in text.split("\n"))
