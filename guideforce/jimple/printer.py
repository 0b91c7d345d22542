"""Jimple as text."""

import json
from typing import assert_never

from guideforce.jimple import syntax as j
from guideforce.jimple.classes import ClassInfo, MethodInfo
from guideforce.names import CLASS, STRING, Field, Operand


def show_method(owner: ClassInfo, method: MethodInfo, body: j.Body | j.Failure | None) -> str:
    head = f"{'static ' * method.is_static}{method.ref.returns} {method.ref}"
    if body is None:
        return f"{head};"
    if isinstance(body, j.Failure):
        return f"{head};  // not lowered: {body.reason}"
    lines = [f"{head} {{"]
    for index, statement in enumerate(body.statements):
        target = statement.target
        text = f"{index:>5}: {f'{target} = ' if target else ''}{_operation(owner, statement)};"
        lines.append(f"{text:<72}  // line {statement.line}" if statement.line else text)
    lines += [f"  catch {t.type} from {t.start} to {t.end} with {t.handler};" for t in body.traps]
    return "\n".join([*lines, "}"])


def _operation(owner: ClassInfo, s: j.Statement) -> str:
    match s:
        case j.Parameter():
            return "@this" if s.index < 0 else f"@parameter{s.index}"
        case j.Caught():
            return "@caughtexception"
        case j.Copy():
            return _operand(s.value)
        case j.Binary():
            return f"{_operand(s.left)} {s.operator} {_operand(s.right)}"
        case j.Negate():
            return f"neg {_operand(s.value)}"
        case j.Length():
            return f"lengthof {_operand(s.value)}"
        case j.Cast():
            return f"({s.type}) {_operand(s.value)}"
        case j.InstanceOf():
            return f"{_operand(s.value)} instanceof {s.type}"
        case j.New():
            return f"new {s.type}"
        case j.NewArray():
            return f"newarray {s.type}({_operands(s.sizes)})"
        case j.GetField():
            return _field(s.base, s.field)
        case j.GetElement():
            return f"{_operand(s.base)}[{_operand(s.index)}]"
        case j.PutField():
            return f"{_field(s.base, s.field)} = {_operand(s.value)}"
        case j.PutElement():
            return f"{_operand(s.base)}[{_operand(s.index)}] = {_operand(s.value)}"
        case j.Invoke():
            return f"{s.kind}invoke <{s.method}>({_operands(s.args)})"
        case j.Dynamic():
            site = owner.sites[s.site]
            return f"dynamicinvoke {site.shape.name} <{site.bootstrap}>({_operands(s.args)})"
        case j.Monitor():
            return f"{'enter' if s.enter else 'exit'}monitor {_operand(s.value)}"
        case j.If():
            return f"if {_operand(s.left)} {s.operator} {_operand(s.right)} goto {s.goto}"
        case j.Goto():
            return f"goto {s.goto}"
        case j.Switch():
            cases = "".join(f"case {key}: goto {goto}; " for key, goto in s.cases)
            return f"switch {_operand(s.value)} {{ {cases}default: goto {s.default} }}"
        case j.Return():
            return "return" if s.value is None else f"return {_operand(s.value)}"
        case j.Throw():
            return f"throw {_operand(s.value)}"
        case _:
            assert_never(s)


def _field(base: Operand | None, field: Field) -> str:
    return f"{'' if base is None else f'{_operand(base)}.'}<{field.owner}#{field.name}>"


def _operands(operands: tuple[Operand, ...]) -> str:
    return ", ".join(map(_operand, operands))


def _operand(operand: Operand) -> str:
    if isinstance(operand, str):
        return operand
    if operand.value is None:
        return "null" if operand.type == "null" else f"<a {operand.type}>"
    if operand.type == STRING:
        return json.dumps(operand.value)
    suffix = {"long": "L", "float": "F", CLASS: ".class"}.get(operand.type, "")
    return f"{operand.value}{suffix}"
