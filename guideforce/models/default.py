"""What a method without a model is taken to do.

It may keep its operands in one another, call back the application objects that it can reach, throw
what it declares, and return anything that its operands' taint has touched.
"""

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, parameters, throw_some
from guideforce.jimple.classes import MethodInfo
from guideforce.models.compiler import failures
from guideforce.names import NULL, OBJECT, THROWABLE, Field, MethodRef, Operand, zero

CALLBACK = MethodRef(OBJECT, "<callback>", (OBJECT,), OBJECT)
"""Stands for any method that library code can call. The argument carries the caller's taint."""

NO_MODEL = "no model: "
"""Starts the assumption that names a method without a model."""


def default(method: MethodInfo, *, is_declared: bool, assumption: str = "") -> fj.Method:
    ref = method.ref
    params = parameters(len(ref.params), static=method.is_static)
    block = Block()
    block.do(fj.Assume(assumption or f"{NO_MODEL}{ref.owner}#{ref.name}"))
    block.primitive("share", "void", *params)
    if ref.name == "<init>":  # `share` puts nothing into an immutable object.
        block.do(fj.Set("this", fj.CONTENT, None, block.primitive("some", OBJECT, *params[1:])))
    retained = Field(ref.owner, "<retained>", OBJECT)
    if method.is_static:
        block.do(fj.Set(None, retained, None, _retainable(block, params)))
    operands = (*params, block.let(fj.Get(None, retained)))
    results = block.let(fj.New(OBJECT, 0))
    block.do(fj.Repeat(_call_back(block.nested(), operands, results)))
    errors = failures(method.throws, params)
    if not is_declared:
        errors.append(throw_some(THROWABLE, *params, unchecked=True))
    block.do(choose([NOTHING, *errors]))
    result = block.primitive("any", ref.returns, *params, results)
    if ref.returns not in (OBJECT, "void") and zero(ref.returns) == NULL:
        block.primitive("share", "void", result, _retainable(block, params))
    return fj.Method(ref, params, block.give(result))


def _retainable(block: Block, params: tuple[str, ...]) -> Operand:
    return block.primitive("kept", OBJECT, *params)


def _call_back(block: Block, operands: tuple[Operand, ...], results: Operand) -> fj.Term:
    """An exception of the callback may be passed on, or swallowed."""
    target = block.primitive("held", OBJECT, *operands, results)
    call = block.nested()
    data = call.primitive("some", OBJECT, *operands[:-1], results)
    call.handlers = (fj.Handler(THROWABLE, "failure", choose([fj.Throw("failure"), NOTHING])),)
    result = call.let(fj.Call("virtual", CALLBACK, (target, data)))
    call.handlers = ()
    keep = call.nested()
    keep.primitive("share", "void", result)
    keep.do(fj.Set(results, fj.CONTENT, fj.ANY_KEY, result))
    for operand in operands[:-1]:
        keep.primitive("store", "void", operand, result)
    called = call.end(fj.If(fj.Compare("==", result, NULL), NOTHING, keep.end()))
    return block.end(fj.If(fj.Compare("==", target, NULL), NOTHING, called))
