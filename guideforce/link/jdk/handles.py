"""The handles of `java.lang.invoke`: how they are looked up, and what a call through one does."""

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, throw_some
from guideforce.jimple.classes import STATIC, VARARGS, ClassInfo, FieldInfo, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.link.jdk.members import (
    construct,
    field_behind,
    field_constant,
    method_behind,
    method_constant,
)
from guideforce.names import CLASS, Const, MethodRef

_HANDLE = "java.lang.invoke.MethodHandle"
_VARIABLE = "java.lang.invoke.VarHandle"
LOOKUP = "java.lang.invoke.MethodHandles$Lookup"
_WRONG_TYPE = "java.lang.invoke.WrongMethodTypeException"

_METHOD_HANDLES = {
    "findStatic",
    "findVirtual",
    "findConstructor",
    "unreflect",
    "unreflectConstructor",
}
_FIELD_HANDLES = {
    f"{way}{kind}"
    for way in ("findStatic", "unreflect")
    for kind in ("Getter", "Setter", "VarHandle")
}
_ACCESS_MODES = {
    f"{verb}{order}"
    for verb in (
        *("get", "set", "compareAndSet", "weakCompareAndSet", "compareAndExchange", "getAndSet"),
        *("getAndAdd", "getAndBitwiseOr", "getAndBitwiseAnd", "getAndBitwiseXor"),
    )
    for order in ("", "Plain", "Opaque", "Acquire", "Release", "Volatile")
}
HANDLE_METHODS = {
    LOOKUP: _METHOD_HANDLES | _FIELD_HANDLES,
    _VARIABLE: _ACCESS_MODES,
    _HANDLE: {"invoke", "invokeExact"},
}


class Handles:
    def __init__(self, hierarchy: Hierarchy) -> None:
        self._hierarchy = hierarchy

    def result(
        self, block: Block, ref: MethodRef, known: dict[str, Const | None], name: str | None
    ) -> fj.Term | None:
        """For one of `HANDLE_METHODS`. None if the constants do not tell what the call does."""
        this = known.get("this")
        if ref.name in _FIELD_HANDLES:
            return self._find_field(block, ref, known["arg0"], name)
        if ref.owner == LOOKUP:
            return self._find_method(ref, known["arg0"], name)
        if field := field_behind(this, self._hierarchy):
            return _access(block, ref, *field)
        method = method_behind(this, self._hierarchy)
        return _invoke(block, ref, method) if method and ref.owner == _HANDLE else None

    def _find_method(self, ref: MethodRef, first: Const | None, name: str | None) -> fj.Term | None:
        methods = list(filter(None, [method_behind(first, self._hierarchy)]))
        if first and first.type == CLASS:
            wanted = "<init>" if ref.name == "findConstructor" else name
            methods = [
                method
                for method in self._hierarchy.methods_of(str(first.value))
                if method.is_static == (ref.name == "findStatic")
                if method.ref.name == wanted or (wanted is None and method.ref.name[0] != "<")
            ]
        handles = [fj.Use(method_constant(method, _HANDLE)) for method in methods]
        return choose(handles) if handles else None

    def _find_field(
        self, block: Block, ref: MethodRef, first: Const | None, name: str | None
    ) -> fj.Term | None:
        fields = list(filter(None, [field_behind(first, self._hierarchy)]))
        if first and first.type == CLASS:
            above = self._hierarchy.known_supertypes(str(first.value))
            fields = [(o, f) for o in above for f in o.fields if name in (None, f.name)]
        options = []
        for owner, field in fields:
            if field.access & STATIC and owner.name in self._hierarchy.inputs:
                handle = field_constant(owner, field, ref.returns)
                inner = block.nested()
                if ref.returns == _VARIABLE:  # Older JDKs initialise the class here already.
                    inner.do(choose([NOTHING, fj.Initialise(owner.name)]))
                options.append(inner.give(handle))
        return choose(options) if options else None


def _invoke(block: Block, ref: MethodRef, method: MethodInfo) -> fj.Term | None:
    target, is_new = method.ref, method.ref.name == "<init>"
    wanted = target.params if method.is_static or is_new else (target.owner, *target.params)
    if len(wanted) != len(ref.params):
        is_spread = method.access & VARARGS
        return None if is_spread else throw_some(_WRONG_TYPE, unchecked=True)
    pairs = enumerate(zip(ref.params, wanted, strict=True))
    args = tuple(block.adapt(f"arg{index}", *types) for index, types in pairs)
    if is_new:
        return construct(block, method, args)
    block.do(fj.Initialise(target.owner) if method.is_static else NOTHING)
    result = block.let(fj.Call("static" if method.is_static else "virtual", target, args))
    return fj.Use(block.adapt(result, target.returns, ref.returns))


def _access(block: Block, ref: MethodRef, owner: ClassInfo, info: FieldInfo) -> fj.Term:
    """Reads a static field; if there are arguments, it also writes the last of them."""
    field = info.declared_in(owner)
    block.do(fj.Initialise(owner.name))
    old = block.let(fj.Get(None, field))
    if ref.params:
        new = block.adapt(f"arg{len(ref.params) - 1}", ref.params[-1], info.type)
        if ref.name.startswith(("getAndAdd", "getAndBitwise")):
            new = block.primitive("some", info.type, old, new)
        block.do(fj.Set(None, field, None, new))
    if "ompareAndSet" in ref.name:
        return fj.Primitive("some", "boolean", ())
    is_void = ref.params and ref.owner == _HANDLE
    return NOTHING if is_void else fj.Use(block.adapt(old, info.type, ref.returns))
