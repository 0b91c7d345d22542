"""Dynamic proxies: one class, which may have any interface, and passes each call to its handler."""

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, parameters
from guideforce.link.jdk.members import METHOD
from guideforce.names import (
    MODEL_PACKAGE,
    NULL,
    OBJECT,
    STRING,
    Const,
    Field,
    MethodRef,
    Operand,
    integer,
)

PROXY = f"{MODEL_PACKAGE}Proxy"
_INVOKE = MethodRef(
    "java.lang.reflect.InvocationHandler",
    "invoke",
    (OBJECT, METHOD, f"{OBJECT}[]"),
    OBJECT,
)


def proxy_method(ref: MethodRef, reflected: Const) -> fj.Method:
    """Where the proxy is only one of many things that an object may be, `reflected` is unknown."""
    params = parameters(len(ref.params), static=False)
    block = Block()
    array: Operand = NULL
    if reflected.value is None:
        block.primitive("share", "void", *params[1:])
        array = block.primitive("any", f"{OBJECT}[]", block.primitive("some", STRING, *params[1:]))
    elif ref.params:
        array = block.let(fj.New(f"{OBJECT}[]", 0))
        block.do(fj.Set(array, fj.LENGTH, None, integer(len(ref.params))))
        for index, (name, type_) in enumerate(zip(params[1:], ref.params, strict=True)):
            block.do(fj.Set(array, fj.ELEMENT, integer(index), block.adapt(name, type_, OBJECT)))
    handler = block.let(fj.Get("this", Field("", "handler", OBJECT)))
    result = block.let(fj.Call("virtual", _INVOKE, (handler, "this", reflected, array)))
    if reflected.value is None:
        block.primitive("share", "void", result)
        result = block.primitive("foreign", OBJECT, block.primitive("some", STRING, result))
    body = block.give(block.adapt(result, OBJECT, ref.returns))
    return fj.Method(ref._replace(owner=PROXY), params, body, is_shared=reflected.value is None)
