"""What the bootstrap methods that compilers use would link an `invokedynamic` to."""

import re

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block
from guideforce.jimple.classes import Argument, ClassInfo, DynamicSite, Handle, Literal
from guideforce.names import (
    BOXES,
    CLASS,
    FALSE,
    NULL,
    OBJECT,
    STRING,
    TRUE,
    Const,
    Field,
    MethodRef,
    Operand,
    integer,
    string,
)
from guideforce.translate.lambdas import Lambda, is_lambda

_VALUE_OF = MethodRef(STRING, "valueOf", (OBJECT,), STRING)
_HASH_CODE = MethodRef("java.util.Objects", "hashCode", (OBJECT,), "int")
_EQUALS = MethodRef("java.util.Objects", "equals", (OBJECT, OBJECT), "boolean")
_NUMBERS = frozenset(box for name, box in BOXES.items() if name not in ("boolean", "char"))
SWITCHES = "java.lang.runtime.SwitchBootstraps#"


def dynamic(block: Block, owner: ClassInfo, index: int, args: tuple[Operand, ...]) -> Operand:
    site = owner.sites[index]
    if is_lambda(site):
        function = Lambda(owner, index)
        made = block.let(fj.New(function.name, index, not args))
        if not args:  # The site gives the same object each time, so it is nobody's own.
            return block.primitive("either", function.name, made)
        for field, arg in zip(function.captures(), args, strict=True):
            block.do(fj.Set(made, field, None, arg))
        return made
    if site.bootstrap.startswith("java.lang.invoke.StringConcatFactory#"):
        return _concatenation(block, site, args)
    if site.bootstrap == "java.lang.runtime.ObjectMethods#bootstrap":
        return _record_method(block, site, args)
    if site.bootstrap.startswith(SWITCHES):
        return _pattern_switch(block, site, *args)
    block.do(fj.Gap(f"{owner.name} links a call through {site.bootstrap}, which is not supported"))
    block.primitive("share", "void", *args)
    return block.primitive("any", site.shape.returns, *args)


def _text(block: Block, value: Operand, type_: str) -> Operand:
    """An operand for `concat`. Boxing a primitive is what says how it is written."""
    if type_ in BOXES:
        value, type_ = block.primitive("convert", BOXES[type_], value), BOXES[type_]
    if type_ in _NUMBERS:
        return block.primitive("show", STRING, value)
    is_plain = type_ == STRING or type_ in BOXES.values()
    return value if is_plain else block.let(fj.Call("static", _VALUE_OF, (value,)))


def _concatenation(block: Block, site: DynamicSite, args: tuple[Operand, ...]) -> Operand:
    values = [_text(block, *each) for each in zip(args, site.shape.params, strict=True)]
    recipe, *constants = [
        each.constant for each in site.arguments if isinstance(each, Literal)
    ] or [string("\1" * len(args))]
    if not isinstance(recipe.value, str):
        return block.primitive("some", STRING, *values)
    parts = [
        values.pop(0) if part == "\1" else constants.pop(0) if part == "\2" else string(part)
        for part in re.split("([\1\2])", recipe.value)
        if part
    ]
    return block.primitive("concat", STRING, *parts)


def _record_method(block: Block, site: DynamicSite, args: tuple[Operand, ...]) -> Operand:
    getters = [each.member for each in site.arguments if isinstance(each, Handle)]
    fields = [Field(each.owner, each.name, each.returns, final=True) for each in getters]
    if site.shape.name == "equals":
        inner = block.nested()
        for field in fields:
            if field.type not in BOXES:
                pair = tuple(inner.let(fj.Get(each, field)) for each in args)
                inner.do(fj.Choose((fj.Call("static", _EQUALS, pair), fj.Use(NULL))))
        compared = inner.end(fj.Primitive("some", "boolean", ()))
        test = fj.InstanceOf(args[1], site.shape.params[:1])
        return block.let(fj.If(test, compared, fj.Use(FALSE)))
    parts = []
    for field in fields:
        value = block.let(fj.Get(args[0], field))
        if site.shape.name == "toString":
            value = _text(block, value, field.type)
        elif field.type not in BOXES:
            value = block.let(fj.Call("static", _HASH_CODE, (value,)))
        parts.append(value)
    return block.primitive("some", site.shape.returns, *parts)


def _pattern_switch(block: Block, site: DynamicSite, value: Operand, restart: Operand) -> Operand:
    """The first label from `restart` on that fits; -1 for null; the number of labels for none."""
    none = integer(len(site.arguments))
    chosen = block.let(fj.If(fj.Compare("==", value, NULL), fj.Use(integer(-1)), fj.Use(none)))
    for index, label in enumerate(site.arguments):
        inner = block.nested()
        fits = inner.end(
            fj.If(_fits(inner, site, value, label), fj.Use(integer(index)), fj.Use(none))
        )
        eligible = fj.If(fj.Compare("<=", restart, integer(index)), fits, fj.Use(none))
        chosen = block.let(fj.If(fj.Compare("==", chosen, none), eligible, fj.Use(chosen)))
    return chosen


def _fits(block: Block, site: DynamicSite, value: Operand, label: Argument) -> fj.Test:
    match label:
        case Literal(Const(type_, str(name))) if type_ == CLASS and name not in BOXES:
            if site.shape.params[0] not in BOXES:
                return fj.InstanceOf(value, (name,))
        case Literal(Const(_, str(name))) if site.bootstrap.endswith("#enumSwitch"):
            enum = site.shape.params[0]
            return fj.Compare("==", value, block.let(fj.Get(None, Field(enum, name, enum, True))))
        case Literal(constant) if constant.type == STRING:
            return fj.Compare("==", block.primitive("equals", "boolean", value, constant), TRUE)
    return fj.Compare("==", block.primitive("some", "boolean"), TRUE)
