"""Checks what the interpreter and the inference rely on in a method."""

from collections.abc import Iterator

from guideforce.errors import suggest
from guideforce.fj import primitives, walking
from guideforce.fj import syntax as fj

_ARITY = {
    **dict.fromkeys(primitives.ARITHMETIC, 2),
    **dict.fromkeys(("neg", "convert", "narrow", "copy", "class", "known"), 1),
    **dict.fromkeys(("equals", "store", "sanitise", "decode"), 2),
    "taint": 3,
}


def problems(method: fj.Method) -> list[str]:
    """What is wrong with the method; nothing if it is valid."""
    found: list[str] = []
    if len(method.params) - len(method.ref.params) not in (0, 1):
        found.append(f"{len(method.params)} parameters do not fit {method.ref}")
    bodies = [(method.params, method.body), *((f.params, f.body) for f in method.functions)]
    for index, (params, body) in enumerate(bodies, start=-1):
        if len(set(params)) < len(params):
            found.append(f"a parameter is repeated in {params}")
        found += _check(method, index, body, set(params), tail=True)
    return found


def _check(
    method: fj.Method, function: int, term: fj.Term, scope: set[str], *, tail: bool
) -> Iterator[str]:
    for operand in walking.operands(term):
        if isinstance(operand, str) and operand not in scope:
            yield f"'{operand}' is not defined{suggest(operand, scope)}"
    yield from _check_form(method, function, term, tail=tail)
    if not isinstance(term, fj.Let):
        for child in walking.children(term):
            inner_tail = tail and not isinstance(term, fj.Repeat)
            yield from _check(method, function, child, scope, tail=inner_tail)
        return
    inner = set(scope)
    for binding in term.bindings:
        yield from _check(method, function, binding.bound, inner, tail=False)
        for handler in binding.handlers:
            if handler.variable in inner:
                yield f"'{handler.variable}' is defined twice"
            yield from _check(method, function, handler.body, inner | {handler.variable}, tail=tail)
        if binding.variable in inner:
            yield f"'{binding.variable}' is defined twice"
        if binding.variable is not None:
            inner.add(binding.variable)
    yield from _check(method, function, term.body, inner, tail=tail)


def _check_form(method: fj.Method, function: int, term: fj.Term, *, tail: bool) -> Iterator[str]:
    match term:
        case fj.Jump(index, args):
            if not tail:
                yield f"the jump to L{index} is not a tail call"
            if index >= len(method.functions):
                yield f"there is no function L{index}"
            elif len(args) != len(method.functions[index].params):
                yield f"the jump to L{index} has the wrong number of arguments"
            elif index <= function and not method.functions[index].loops:
                yield f"L{index} is jumped back to, but is not a loop"
        case fj.Call(kind, ref, args) if len(args) != len(ref.params) + (kind != "static"):
            yield f"the call of {ref} has the wrong number of arguments"
        case fj.Primitive(name) if name not in primitives.NAMES:
            yield f"there is no operation '{name}'{suggest(name, primitives.NAMES)}"
        case fj.Primitive(name, _, args) if len(args) != _ARITY.get(name, len(args)):
            yield f"'{name}' takes {_ARITY[name]} operands"
        case fj.If(fj.Compare(operator)) if operator not in primitives.COMPARISONS:
            yield f"there is no comparison '{operator}'"
