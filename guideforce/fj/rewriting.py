"""Replaces the calls in a method."""

from collections.abc import Callable

from msgspec.structs import replace

from guideforce.fj import syntax as fj


def replace_calls(method: fj.Method, change: Callable[[fj.Call], fj.Term]) -> fj.Method:
    """Spawned calls stay as they are."""

    def term(old: fj.Term) -> fj.Term:
        match old:
            case fj.Call():
                return change(old)
            case fj.Let(bindings, body):
                return fj.Let(tuple(map(binding, bindings)), term(body))
            case fj.If(test, then, otherwise, line):
                return fj.If(test, term(then), term(otherwise), line)
            case fj.Choose(options):
                return fj.Choose(tuple(map(term, options)))
            case fj.Repeat(body):
                return fj.Repeat(term(body))
            case _:
                return old

    def binding(old: fj.Binding) -> fj.Binding:
        handlers = tuple([replace(each, body=term(each.body)) for each in old.handlers])
        return fj.Binding(old.variable, term(old.bound), handlers, old.line)

    body = term(method.body)
    functions = tuple([replace(each, body=term(each.body)) for each in method.functions])
    return replace(method, body=body, functions=functions)
