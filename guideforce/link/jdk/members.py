"""The objects of `java.lang.reflect`: what each constant stands for, and what a call on it does."""

from collections.abc import Callable

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, throw_some, variables
from guideforce.jimple.classes import STATIC, ClassInfo, FieldInfo, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.default import ANY_METHOD
from guideforce.names import (
    BOXES,
    NULL,
    OBJECT,
    STRING,
    THROWABLE,
    CallKind,
    Const,
    Field,
    MethodRef,
    Operand,
    integer,
    string,
)

METHOD = "java.lang.reflect.Method"
CONSTRUCTOR = "java.lang.reflect.Constructor"
FIELD = "java.lang.reflect.Field"
WRAPPED = "java.lang.reflect.InvocationTargetException"
_IN_METHODS, _IN_FIELDS = ";", "/"
"""What separates the names in a constant. No name can hold either."""


def method_constant(method: MethodInfo, type_: str = "") -> Const:
    """It spells out the whole name, as another process may be the one to use it."""
    owner, name, params, returns = method.ref
    type_ = type_ or (CONSTRUCTOR if name == "<init>" else METHOD)
    return Const(type_, _IN_METHODS.join((owner, name, returns, *params)))


def field_constant(owner: ClassInfo, field: FieldInfo, type_: str = FIELD) -> Const:
    return Const(type_, _IN_FIELDS.join((owner.name, field.name, field.type)))


def method_behind(constant: Const | None, hierarchy: Hierarchy) -> MethodInfo | None:
    if not (names := _names(constant, _IN_METHODS)):
        return None
    owner, name, returns, *params = names
    ref = MethodRef(owner, name, tuple(params), returns)
    return hierarchy.resolve_method(ref) or MethodInfo(ref, 0)


def field_behind(
    constant: Const | None, hierarchy: Hierarchy
) -> tuple[ClassInfo, FieldInfo] | None:
    if not (names := _names(constant, _IN_FIELDS)):
        return None
    owner, name, type_ = names
    return hierarchy.resolve_field(Field(owner, name, type_))


def _names(constant: Const | None, separator: str) -> list[str]:
    is_member = constant and constant.type != STRING and separator in str(constant.value)
    return str(constant.value).split(separator) if constant and is_member else []


def on_method(block: Block, ref: MethodRef, method: MethodInfo, guess: str = "") -> fj.Term:
    target = method.ref
    if ref.name in ("getName", "getParameterCount"):
        return fj.Use(string(target.name) if ref.name == "getName" else integer(len(target.params)))
    array = f"arg{len(ref.params) - 1}"
    arity = fj.If(fj.Compare("==", array, NULL), fj.Use(integer(0)), fj.Get(array, fj.LENGTH))
    wrong = throw_some("java.lang.IllegalArgumentException", unchecked=True)
    block.do(fj.If(fj.Compare("==", block.let(arity), integer(len(target.params))), NOTHING, wrong))
    args = tuple(
        _passed(block, block.let(fj.Get(array, fj.ELEMENT, integer(index))), type_, wrong)
        for index, type_ in enumerate(target.params)
    )
    if target.name == "<init>":
        _initialise(block, target.owner, guess)
        return wrapping(block, lambda inner: _new(inner, method, args, guess))
    kind: CallKind = "static" if method.is_static else "virtual"
    receiver = () if method.is_static else (_passed(block, "arg0", target.owner, wrong),)
    block.do(fj.Initialise(target.owner) if method.is_static else NOTHING)

    def call(inner: Block) -> fj.Term:
        result = inner.let(fj.Call(kind, target, (*receiver, *args)))
        return fj.Use(
            NULL if target.returns == "void" else inner.adapt(result, target.returns, OBJECT)
        )

    return wrapping(block, call)


def on_field(
    hierarchy: Hierarchy, block: Block, ref: MethodRef, owner: ClassInfo, info: FieldInfo
) -> fj.Term | None:
    if ref.name == "getName":
        return fj.Use(string(info.name))
    if owner.name not in hierarchy.inputs:
        return None
    field = info.declared_in(owner)
    wrong = throw_some("java.lang.IllegalArgumentException", unchecked=True)
    base = None if info.access & STATIC else _passed(block, "arg0", owner.name, wrong)
    block.do(fj.Initialise(owner.name) if base is None else NOTHING)
    if ref.name.startswith("get"):
        return fj.Use(block.adapt(block.let(fj.Get(base, field)), info.type, ref.returns))
    block.do(fj.Set(base, field, None, block.adapt("arg1", ref.params[1], info.type)))
    return NOTHING


def construct(
    block: Block, constructor: MethodInfo, args: tuple[Operand, ...], guess: str = ""
) -> fj.Term:
    _initialise(block, constructor.ref.owner, guess)
    return _new(block, constructor, args, guess)


def _initialise(block: Block, name: str, guess: str) -> None:
    if guess:
        block.primitive("guess", OBJECT, NULL, string(guess))
    block.do(fj.Initialise(name))


def _new(block: Block, constructor: MethodInfo, args: tuple[Operand, ...], guess: str) -> fj.Term:
    """A call is a guess if its receiver is, so a guessed constructor is dispatched to."""
    made = block.let(fj.New(constructor.ref.owner, 0))
    if guess:
        made = block.primitive("guess", OBJECT, made, string(guess))
    block.do(fj.Call("virtual" if guess else "special", constructor.ref, (made, *args)))
    return fj.Use(made)


def with_any_method(invoke: fj.Method) -> fj.Method:
    """A `Method` that is not known may be any of those that the receiver has."""
    block = Block(names=variables("$any"))
    block.do(fj.Assume("what an unknown method returns through reflection outlives the run"))
    block.primitive("share", "void", "arg0", "arg1")
    call = fj.Call("virtual", ANY_METHOD, ("arg0", block.primitive("some", OBJECT, "arg1")))

    def boxed(inner: Block) -> fj.Term:
        result = inner.let(call)
        return fj.Primitive("foreign", OBJECT, (inner.primitive("some", STRING, result),))

    return replace(invoke, body=choose([invoke.body, block.end(wrapping(block, boxed))]))


def _passed(block: Block, value: Operand, type_: str, wrong: fj.Term) -> Operand:
    if type_ in BOXES:
        return block.adapt(value, OBJECT, type_)
    mismatch = fj.If(fj.Compare("==", value, NULL), NOTHING, wrong)
    return block.let(fj.If(fj.InstanceOf(value, (type_,)), fj.Use(value), mismatch))


def wrapping(block: Block, call: Callable[[Block], fj.Term], wrapped: str = WRAPPED) -> fj.Term:
    """What the target throws comes out as the cause of another exception."""
    inner, handler = block.nested(), block.nested()
    bound = inner.end(call(inner))
    wrapper = handler.let(fj.New(wrapped, 1))
    handler.do(fj.Set(wrapper, Field("", "cause", THROWABLE), None, "failure"))
    block.handlers = (fj.Handler(THROWABLE, "failure", handler.end(fj.Throw(wrapper))),)
    return fj.Use(block.let(bound))
