"""Replaces the calls in a method."""

from collections.abc import Callable

from msgspec.structs import replace

from guideforce.fj import syntax as fj


def replace_calls(method: fj.Method, change: Callable[[fj.Call], fj.Term]) -> fj.Method:
    """Spawned calls stay as they are. Handlers that only jump stay one object."""

    def term(old: fj.Term) -> fj.Term:
        if type(old) is fj.Call:
            return change(old)
        if type(old) not in fj.COMPOUND:
            return old
        match old:
            case fj.Let():
                return fj.Let(tuple([binding(each) for each in old.bindings]), term(old.body))
            case fj.If():
                return fj.If(old.test, term(old.then), term(old.otherwise), old.line)
            case fj.Choose():
                return fj.Choose(tuple(map(term, old.options)))
            case fj.Repeat():
                return fj.Repeat(term(old.body))
            case _:
                return old

    def binding(old: fj.Binding) -> fj.Binding:
        handlers = old.handlers
        for handler in old.handlers:
            if type(handler.body) is not fj.Jump:
                handlers = tuple([replace(each, body=term(each.body)) for each in old.handlers])
                break
        bound = term(old.bound)
        if bound is old.bound and handlers is old.handlers:
            return old
        return fj.Binding(old.variable, bound, handlers, old.line)

    body = term(method.body)
    functions = tuple([replace(each, body=term(each.body)) for each in method.functions])
    return replace(method, body=body, functions=functions)
