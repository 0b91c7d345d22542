"""Reflection. A class, method or field that is known is a constant, and each reflective method
has a version for it. What is not known becomes a listed assumption."""

from collections.abc import Callable, Sequence
from itertools import count

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, parameters, throw_some
from guideforce.jimple.classes import (
    PUBLIC,
    STATIC,
    VARARGS,
    ClassInfo,
    FieldInfo,
    MethodInfo,
)
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.compiler import failures
from guideforce.models.default import ANY_METHOD
from guideforce.names import (
    BOXES,
    CLASS,
    LAMBDA,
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
    simple_name,
    string,
)

METHOD = "java.lang.reflect.Method"
CONSTRUCTOR = "java.lang.reflect.Constructor"
FIELD = "java.lang.reflect.Field"
_HANDLE = "java.lang.invoke.MethodHandle"
_VARIABLE = "java.lang.invoke.VarHandle"
_LOOKUP = "java.lang.invoke.MethodHandles$Lookup"
_WRONG_TYPE = "java.lang.invoke.WrongMethodTypeException"
_WRAPPED = "java.lang.reflect.InvocationTargetException"

_LOOKUPS = {
    f"get{scope}{kind}{plural}"
    for scope in ("", "Declared")
    for kind in ("Method", "Constructor", "Field")
    for plural in ("", "s")
}
_ACCESSORS = {f"{verb}{type_.capitalize()}" for verb in ("get", "set") for type_ in ("", *BOXES)}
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
_REFLECTIVE = {
    CLASS: {"forName", "newInstance", "getName", "getSimpleName", *_LOOKUPS},
    "java.lang.ClassLoader": {"loadClass"},
    METHOD: {"invoke", "getName", "getParameterCount"},
    CONSTRUCTOR: {"newInstance", "getParameterCount"},
    FIELD: {"getName", *_ACCESSORS},
    _LOOKUP: {
        "findStatic",
        "findVirtual",
        "findConstructor",
        "unreflect",
        "unreflectConstructor",
        *_FIELD_HANDLES,
    },
    _VARIABLE: _ACCESS_MODES,
    _HANDLE: {"invoke", "invokeExact"},
}


def is_reflective(ref: MethodRef) -> bool:
    return ref.name in _REFLECTIVE.get(ref.owner, ())


def with_any_method(invoke: fj.Method) -> fj.Method:
    """A `Method` that is not known may be any of those that the receiver has."""
    block = Block(names=(f"$any{number}" for number in count()))
    block.do(fj.Assume("what an unknown method returns through reflection outlives the run"))
    block.primitive("share", "void", "arg0", "arg1")
    call = fj.Call("virtual", ANY_METHOD, ("arg0", block.primitive("some", OBJECT, "arg1")))

    def boxed(inner: Block) -> fj.Term:
        result = inner.let(call)
        inner.primitive("share", "void", result)
        return fj.Primitive("any", OBJECT, (result,))

    return replace(invoke, body=choose([invoke.body, block.end(_wrapping(block, boxed))]))


class Reflection:
    def __init__(self, hierarchy: Hierarchy) -> None:
        self._hierarchy = hierarchy
        self._methods: dict[Const, MethodInfo] = {}
        self._fields: dict[Const, tuple[ClassInfo, FieldInfo]] = {}

    def version(self, method: MethodInfo, constants: Sequence[Const | None]) -> fj.Method | None:
        """None if the constants do not tell what the call does."""
        ref = method.ref
        params = parameters(len(ref.params), static=method.is_static)
        block = Block()
        result = self._result(block, ref, dict(zip(params, constants, strict=True)))
        if result is None:
            return None
        declared = [each for each in method.throws if each not in (_WRAPPED, THROWABLE)]
        return fj.Method(ref, params, choose([block.end(result), *failures(declared, ())]))

    def method_constant(self, method: MethodInfo, type_: str = "") -> Const:
        type_ = type_ or (CONSTRUCTOR if method.ref.name == "<init>" else METHOD)
        constant = Const(type_, f"{method.ref}{method.ref.returns}")
        self._methods[constant] = method
        return constant

    def _result(
        self, block: Block, ref: MethodRef, known: dict[str, Const | None]
    ) -> fj.Term | None:
        this = known.get("this")
        texts = [c.value for name, c in known.items() if c and c.type == STRING and name != "this"]
        name = str(texts[0]) if texts else None
        if ref.name in ("forName", "loadClass"):
            if name is None or not self._hierarchy.exists(name):
                return None
            if ref.name == "forName":
                is_optional = len(ref.params) > 1 and known.get("arg1") != integer(1)
                block.do(choose([fj.Initialise(name), *[NOTHING] * is_optional]))
            return fj.Use(Const(CLASS, name))
        if ref.owner == CLASS:
            return self._of_class(block, ref, str(this.value) if this else None, name)
        if ref.name in _FIELD_HANDLES:
            return self._static_handle(block, ref, known["arg0"], name)
        if ref.owner in (_HANDLE, _VARIABLE) and this in self._fields:
            return _through_handle(block, ref, *self._fields[this])
        if ref.owner == _LOOKUP:
            return self._handles(ref, known["arg0"], name)
        if ref.owner == _HANDLE:
            return self._invoke_handle(block, ref, self._methods[this]) if this else None
        if this in self._methods:
            return self._of_method(block, ref, self._methods[this])
        return self._of_field(block, ref, *self._fields[this]) if this in self._fields else None

    def _of_class(
        self, block: Block, ref: MethodRef, owner: str | None, name: str | None
    ) -> fj.Term | None:
        if owner is None:
            if name is None or ref.name not in _LOOKUPS:
                return None
            fitting = [
                c for i in self._hierarchy.inputs.values() for c in self._members(ref, i, name)
            ]
            return choose([*map(fj.Use, fitting), fj.Primitive("some", ref.returns, ())])
        info = self._hierarchy.get(owner)
        if info is None or not self._hierarchy.is_complete(owner) or LAMBDA in owner:
            return None
        if ref.name in ("getName", "getSimpleName"):
            is_plain = "$" not in owner and not owner.startswith("guideforce.")
            shown = string(owner if ref.name == "getName" else simple_name(owner))
            return fj.Use(shown if is_plain else Const(STRING, None))
        if ref.name == "newInstance":
            constructor = info.by_descriptor.get(("<init>", (), "void"))
            return self._construct(block, constructor, ()) if constructor else None
        is_declared = "Declared" in ref.name or "Constructor" in ref.name
        owners = [info] if is_declared else self._hierarchy.known_supertypes(owner)
        members = [each for owner in owners for each in self._members(ref, owner, name)]
        if not ref.name.endswith("s"):
            return choose(map(fj.Use, members)) if members else None
        array = block.let(fj.New(ref.returns, 0))
        block.do(fj.Set(array, fj.LENGTH, None, Const("int", None)))
        for member in members:
            block.do(fj.Set(array, fj.ELEMENT, fj.ANY_KEY, member))
        return fj.Use(array) if members else None

    def _members(self, lookup: MethodRef, owner: ClassInfo, name: str | None) -> list[Const]:
        def is_found(member_name: str, access: int) -> bool:
            return name in (None, member_name) and bool(
                "Declared" in lookup.name or access & PUBLIC
            )

        if "Field" in lookup.name:
            fields = {Const(FIELD, f"{owner.name}#{f.name}"): (owner, f) for f in owner.fields}
            self._fields.update(fields)
            return [c for c, (_, f) in fields.items() if is_found(f.name, f.access)]
        wants_constructor = "Constructor" in lookup.name
        return [
            self.method_constant(method)
            for method in owner.methods
            if method.ref.name != "<clinit>" and (method.ref.name == "<init>") == wants_constructor
            if is_found(method.ref.name, method.access)
        ]

    def _of_method(self, block: Block, ref: MethodRef, method: MethodInfo) -> fj.Term:
        target = method.ref
        if ref.name in ("getName", "getParameterCount"):
            return fj.Use(
                string(target.name) if ref.name == "getName" else integer(len(target.params))
            )
        array = f"arg{len(ref.params) - 1}"
        arity = fj.If(fj.Compare("==", array, NULL), fj.Use(integer(0)), fj.Get(array, fj.LENGTH))
        wrong = throw_some("java.lang.IllegalArgumentException", unchecked=True)
        block.do(
            fj.If(fj.Compare("==", block.let(arity), integer(len(target.params))), NOTHING, wrong)
        )
        args = tuple(
            _passed(block, block.let(fj.Get(array, fj.ELEMENT, integer(index))), type_, wrong)
            for index, type_ in enumerate(target.params)
        )
        if target.name == "<init>":
            return _wrapping(block, lambda inner: self._construct(inner, method, args))
        kind: CallKind = "static" if method.is_static else "virtual"
        receiver = () if method.is_static else (_passed(block, "arg0", target.owner, wrong),)
        block.do(fj.Initialise(target.owner) if method.is_static else NOTHING)

        def call(inner: Block) -> fj.Term:
            result = inner.let(fj.Call(kind, target, (*receiver, *args)))
            return fj.Use(
                NULL if target.returns == "void" else inner.adapt(result, target.returns, OBJECT)
            )

        return _wrapping(block, call)

    def _handles(self, ref: MethodRef, first: Const | None, name: str | None) -> fj.Term | None:
        methods = [self._methods[first]] if first in self._methods else []
        if first and first.type == CLASS:
            wanted = "<init>" if ref.name == "findConstructor" else name
            methods = [
                method
                for method in self._hierarchy.methods_of(str(first.value))
                if method.is_static == (ref.name == "findStatic")
                if method.ref.name == wanted or (wanted is None and method.ref.name[0] != "<")
            ]
        handles = [fj.Use(self.method_constant(method, _HANDLE)) for method in methods]
        return choose(handles) if handles else None

    def _static_handle(
        self, block: Block, ref: MethodRef, first: Const | None, name: str | None
    ) -> fj.Term | None:
        fields = [self._fields[first]] if first in self._fields else []
        if first and first.type == CLASS:
            above = self._hierarchy.known_supertypes(str(first.value))
            fields = [(o, f) for o in above for f in o.fields if name in (None, f.name)]
        options = []
        for owner, field in fields:
            if field.access & STATIC and owner.name in self._hierarchy.inputs:
                handle = Const(ref.returns, f"{owner.name}#{field.name}")
                self._fields[handle] = owner, field
                inner = block.nested()
                if ref.returns == _VARIABLE:  # Older JDKs initialise the class here already.
                    inner.do(choose([NOTHING, fj.Initialise(owner.name)]))
                options.append(inner.give(handle))
        return choose(options) if options else None

    def _invoke_handle(self, block: Block, ref: MethodRef, method: MethodInfo) -> fj.Term | None:
        target, is_new = method.ref, method.ref.name == "<init>"
        wanted = target.params if method.is_static or is_new else (target.owner, *target.params)
        if len(wanted) != len(ref.params):
            is_spread = method.access & VARARGS
            return None if is_spread else throw_some(_WRONG_TYPE, unchecked=True)
        pairs = enumerate(zip(ref.params, wanted, strict=True))
        args = tuple(block.adapt(f"arg{index}", *types) for index, types in pairs)
        if is_new:
            return self._construct(block, method, args)
        block.do(fj.Initialise(target.owner) if method.is_static else NOTHING)
        result = block.let(fj.Call("static" if method.is_static else "virtual", target, args))
        return fj.Use(block.adapt(result, target.returns, ref.returns))

    def _construct(
        self, block: Block, constructor: MethodInfo, args: tuple[Operand, ...]
    ) -> fj.Term:
        block.do(fj.Initialise(constructor.ref.owner))
        made = block.let(fj.New(constructor.ref.owner, 0))
        block.do(fj.Call("special", constructor.ref, (made, *args)))
        return fj.Use(made)

    def _of_field(
        self, block: Block, ref: MethodRef, owner: ClassInfo, info: FieldInfo
    ) -> fj.Term | None:
        if ref.name == "getName":
            return fj.Use(string(info.name))
        if owner.name not in self._hierarchy.inputs:
            return None
        field = info.declared_in(owner)
        wrong = throw_some("java.lang.IllegalArgumentException", unchecked=True)
        base = None if info.access & STATIC else _passed(block, "arg0", owner.name, wrong)
        block.do(fj.Initialise(owner.name) if base is None else NOTHING)
        if ref.name.startswith("get"):
            return fj.Use(block.adapt(block.let(fj.Get(base, field)), info.type, ref.returns))
        block.do(fj.Set(base, field, None, block.adapt("arg1", ref.params[1], info.type)))
        return NOTHING


def _through_handle(block: Block, ref: MethodRef, owner: ClassInfo, info: FieldInfo) -> fj.Term:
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


def _passed(block: Block, value: Operand, type_: str, wrong: fj.Term) -> Operand:
    if type_ in BOXES:
        return block.adapt(value, OBJECT, type_)
    mismatch = fj.If(fj.Compare("==", value, NULL), NOTHING, wrong)
    return block.let(fj.If(fj.InstanceOf(value, (type_,)), fj.Use(value), mismatch))


def _wrapping(block: Block, call: Callable[[Block], fj.Term]) -> fj.Term:
    """What the target throws comes out as the cause of an InvocationTargetException."""
    inner, handler = block.nested(), block.nested()
    bound = inner.end(call(inner))
    wrapper = handler.let(fj.New(_WRAPPED, 1))
    handler.do(fj.Set(wrapper, Field("", "cause", THROWABLE), None, "failure"))
    block.handlers = (fj.Handler(THROWABLE, "failure", handler.end(fj.Throw(wrapper))),)
    return fj.Use(block.let(bound))
