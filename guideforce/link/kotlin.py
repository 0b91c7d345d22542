"""The methods that Kotlin's compiler adds, and the functions that they stand for."""

from typing import NamedTuple

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block
from guideforce.jimple.classes import PRIVATE, STATIC, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.names import OBJECT, CallKind, MethodRef, Operand, integer, zero

DEFAULT = "$default"
"""Ends the name of the method that fills in a function's default arguments."""
DEFAULT_IMPLS = "$DefaultImpls"
"""Ends the name of the class that has an interface's code."""

_MARKER = "kotlin.jvm.internal.DefaultConstructorMarker"
_MASK_BITS = 32


class Callee(NamedTuple):
    kind: CallKind
    ref: MethodRef


def is_kotlin(hierarchy: Hierarchy, name: str) -> bool:
    info = hierarchy.get(name)
    return info is not None and "kotlin.Metadata" in info.annotations


def is_inline(hierarchy: Hierarchy, method: MethodInfo) -> bool:
    return (_behind_facade(hierarchy, method.ref) or method).is_inline


def _behind_facade(hierarchy: Hierarchy, ref: MethodRef) -> MethodInfo | None:
    """With `@JvmMultifileClass`, the code is in a class for each file, named `Facade__File`."""
    info = hierarchy.get(ref.owner) if is_kotlin(hierarchy, ref.owner) else None
    for call in info.calls if info else ():
        part, _, name = call.partition("#")
        is_part = name == ref.name and part.startswith(f"{ref.owner}__")
        if is_part and (method := hierarchy.resolve_method(ref._replace(owner=part))):
            return method
    return None


def static_twin(hierarchy: Hierarchy, ref: MethodRef) -> MethodRef | None:
    """For a companion's `@JvmStatic` function, the method of the outer class that calls it."""
    outer = ref._replace(owner=ref.owner.rpartition("$")[0])
    return outer if outer.owner and companion_twin(hierarchy, outer) == ref else None


def companion_twin(hierarchy: Hierarchy, ref: MethodRef) -> MethodRef | None:
    """The reverse. A companion is in a static field that has the name of its class."""
    method = hierarchy.resolve_method(ref) if hierarchy.exists(ref.owner) else None
    if not (method and method.is_static and is_kotlin(hierarchy, method.ref.owner)):
        return None
    outer = hierarchy.get(method.ref.owner)
    for field in outer.fields if outer else ():
        if field.access & STATIC and field.type == f"{method.ref.owner}${field.name}":
            twin = hierarchy.resolve_method(ref._replace(owner=field.type))
            if twin and not twin.is_static:
                return twin.ref
    return None


def defaulted(hierarchy: Hierarchy, ref: MethodRef) -> Callee | None:
    """The function that this method calls, once it has filled in the default arguments.

    It takes the receiver, the parameters, a mask for each 32 of them, and a last, unused operand.
    """
    if ref.name == "<init>" and ref.params[-1:] == (_MARKER,):
        hidden = hierarchy.resolve_method(ref._replace(params=ref.params[:-1]))
        if hidden and hidden.access & PRIVATE:  # The marker only opens it to other classes.
            return Callee("special", hidden.ref)
        options = [Callee("special", ref._replace(params=each)) for each in _unmasked(ref.params)]
    elif ref.name.endswith(DEFAULT) and ref.params[-1:] == (OBJECT,):
        name, owner = ref.name.removesuffix(DEFAULT), ref.owner.removesuffix(DEFAULT_IMPLS)
        options = [
            Callee(kind, MethodRef(owner, name, params, ref.returns))
            for kind, params in _readings(owner, ref.params)
            if name
        ]
    else:
        return None
    for option in options:
        method = hierarchy.resolve_method(option.ref)
        if method and method.is_static == (option.kind == "static"):
            return option
    return options[0] if options and not hierarchy.is_complete(ref.owner) else None


def as_written(block: Block, call: fj.Call, callee: Callee) -> fj.Call:
    """The call of the function itself. What is left out may be anything that the rest can give.

    Null or 0 stands in for such an argument, and the mask has a bit for it. An extension's
    receiver has no bit, so only the highest position that the bit can have is known.
    """
    first = int(callee.kind != "static")
    end = first + len(callee.ref.params)
    given, masks = call.args[:end], call.args[end:-1]
    args: list[Operand] = list(given)
    sources = given[1:] if callee.kind == "special" else given
    for index, type_ in enumerate(callee.ref.params if masks else ()):
        arg = given[first + index]
        is_zero = fj.Compare("==", arg, zero(type_))
        value = fj.If(is_zero, fj.Primitive("any", type_, sources), fj.Use(arg))
        if index < _MASK_BITS - 1:
            bits = block.primitive("and", "int", masks[0], integer((2 << index) - 1))
            value = fj.If(fj.Compare("==", bits, integer(0)), fj.Use(arg), value)
        args[first + index] = block.let(value)
    return fj.Call(callee.kind, callee.ref, tuple(args))


def _readings(owner: str, params: tuple[str, ...]) -> list[tuple[CallKind, tuple[str, ...]]]:
    """A first parameter of the owner's type is more likely a receiver than not."""
    found: list[tuple[CallKind, tuple[str, ...]]] = []
    if params[0] == owner:
        found += [("virtual", each) for each in _unmasked(params[1:])]
    return found + [("static", each) for each in _unmasked(params)]


def _unmasked(params: tuple[str, ...]) -> list[tuple[str, ...]]:
    """What the function's own parameters may be, the longest list first."""
    return [
        params[: -1 - masks]
        for masks in range(1, len(params) // _MASK_BITS + 2)
        if params[-1 - masks : -1] == ("int",) * masks
    ]
