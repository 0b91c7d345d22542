"""The parts of a term."""

from guideforce.fj import syntax as fj
from guideforce.names import Operand


def test_operands(test: fj.Test) -> tuple[Operand, ...]:
    match test:
        case fj.Compare():
            return test.left, test.right
        case fj.Tainted():
            return test.values
        case _:
            return (test.value,)


def operands(term: fj.Term) -> tuple[Operand | None, ...]:
    """What the term itself reads, its subterms aside."""
    match term:
        case fj.Call() | fj.Primitive() | fj.Jump():
            return term.args
        case fj.Use() | fj.Cast() | fj.Throw() | fj.OnSubject():
            return (term.value,)
        case fj.Get():
            return term.base, term.key
        case fj.Set():
            return term.base, term.key, term.value
        case fj.If():
            return test_operands(term.test)
        case fj.Spawn():
            return term.call.args
        case _:
            return ()


def children(term: fj.Term) -> tuple[fj.Term, ...]:
    match term:
        case fj.Let():
            handlers = [handler.body for each in term.bindings for handler in each.handlers]
            return *[each.bound for each in term.bindings], *handlers, term.body
        case fj.If():
            return term.then, term.otherwise
        case fj.Choose():
            return term.options
        case fj.Repeat():
            return (term.body,)
        case fj.Spawn():
            return (term.call,)
        case _:
            return ()


def subterms(*terms: fj.Term) -> list[fj.Term]:
    found = list(terms)
    for term in found:
        if type(term) in fj.COMPOUND:
            found += children(term)
    return found


def terms_of(method: fj.Method) -> list[fj.Term]:
    return subterms(method.body, *[function.body for function in method.functions])
