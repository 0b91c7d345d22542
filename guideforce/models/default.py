"""What a method without a model is taken to do.

It may keep its operands in one another, call back the application objects that it can reach, throw
what it declares, and return anything that its operands' taint has touched.
"""

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, parameters, throw_some
from guideforce.jimple.classes import MethodInfo
from guideforce.models.compiler import failures
from guideforce.names import (
    MODEL_PACKAGE,
    NULL,
    OBJECT,
    STRING,
    THROWABLE,
    Field,
    MethodRef,
    Operand,
    zero,
)

CALLBACK = MethodRef(OBJECT, "<callback>", (OBJECT,), OBJECT)
"""Stands for any method that library code can call. The argument carries the caller's taint."""

CLIENT_CALLBACK = CALLBACK._replace(name="<client callback>")
"""The same for code that knows the application, and so can also call its public interfaces."""

ANY_METHOD = CALLBACK._replace(name="<reflective callback>")
"""The same for reflection, which can call every method."""

CALLING_BACK = f"{MODEL_PACKAGE}CallingBack"
"""The owner of `callbacks`."""

NO_MODEL = "no model: "
"""Starts the assumption that names a method without a model."""


def default(
    method: MethodInfo, *, is_declared: bool, assumption: str = "", callback: MethodRef = CALLBACK
) -> fj.Method:
    ref = method.ref
    params = parameters(len(ref.params), static=method.is_static)
    block = Block()
    block.do(fj.Assume(assumption or f"{NO_MODEL}{ref.owner}#{ref.name}"))
    block.primitive("share", "void", *params)
    for arg in () if method.is_static else params[1:]:
        block.primitive("store", "void", "this", arg)
    if ref.name == "<init>":  # `share` puts nothing into an immutable object.
        block.do(fj.Set("this", fj.CONTENT, None, block.primitive("some", OBJECT, *params[1:])))
    retained = Field(ref.owner, "<retained>", OBJECT)
    if method.is_static:
        block.do(fj.Set(None, retained, None, _retainable(block, params)))
    if method.is_static and ref.returns == "void":  # Its arguments can be meant only for keeping.
        block.do(fj.Set(None, retained, None, block.primitive("some", STRING, *params)))
    operands = (*params, block.let(fj.Get(None, retained)))
    results = block.let(_call_back(block.nested(), operands, callback))
    errors = failures(method.throws, params)
    if not is_declared:
        errors.append(_undeclared(params))
    block.do(choose([NOTHING, *errors]))
    result = block.primitive("any", ref.returns, *operands, results)
    if ref.returns not in (OBJECT, "void") and zero(ref.returns) == NULL:
        block.primitive("store", "void", result, _retainable(block, params))
        for name in params:  # The result may be a part of an operand, or a wrapper around one.
            block.primitive("store", "void", name, block.primitive("some", ref.returns))
    return fj.Method(ref, params, block.give(result))


def throwing_anything(method: fj.Method) -> fj.Method:
    """The method may also throw what it does not declare, before it acts or after."""
    block = Block(names=iter(["$outcome"]))
    failure = choose([NOTHING, _undeclared(method.params)])
    block.do(failure)
    result = block.let(method.body)
    block.do(failure)
    return replace(method, body=block.give(result))


def _undeclared(params: tuple[str, ...]) -> fj.Term:
    return throw_some(THROWABLE, *params, unchecked=True)


def _retainable(block: Block, params: tuple[str, ...]) -> Operand:
    return block.primitive("kept", OBJECT, *params)


def _call_back(block: Block, operands: tuple[Operand, ...], callback: MethodRef) -> fj.Term:
    """Gives what the callbacks return, which the operands may then hold too."""
    targets = block.primitive("held", OBJECT, *operands)
    call = block.nested()
    data = call.primitive("some", OBJECT, *operands)
    loop = MethodRef(CALLING_BACK, callback.name, (OBJECT, OBJECT), OBJECT)
    results = call.let(fj.Call("static", loop, (targets, data)))
    call.primitive("share", "void", *operands[:-1], results)
    if "this" in operands:
        call.primitive("store", "void", "this", results)
    return block.end(fj.If(fj.Compare("==", targets, NULL), NOTHING, call.give(results)))


def callbacks(ref: MethodRef) -> fj.Method:
    """Any finite number of callbacks. An exception of one may be passed on, or swallowed."""
    again = fj.Jump(0, ("targets", "data", "results"))
    block = Block()
    target = block.primitive("held", OBJECT, "targets", block.primitive("kept", OBJECT, "results"))
    data = block.primitive("some", OBJECT, "data", "results")
    call = block.nested()
    call.handlers = (fj.Handler(THROWABLE, "failure", choose([fj.Throw("failure"), again])),)
    result = call.let(fj.Call("virtual", CALLBACK._replace(name=ref.name), (target, data)))
    call.handlers = ()
    call.primitive("share", "void", result)
    results = call.primitive("either", OBJECT, "results", result)
    called = call.end(fj.Jump(0, ("targets", "data", results)))
    step = block.end(fj.If(fj.Compare("==", target, NULL), fj.Use("results"), called))
    loop = fj.Function(("targets", "data", "results"), step, loops=True, finite=True)
    start = fj.Jump(0, ("targets", "data", NULL))
    return fj.Method(ref, ("targets", "data"), start, (loop,), fan=fj.Fan.LOOP)
