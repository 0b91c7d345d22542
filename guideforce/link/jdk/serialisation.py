"""The application's code that an object stream runs: hooks, constructors and initialisers.

The bytes of a stream may name any serialisable class, so a call runs the code of each, any number
of times and in any order, on objects of unknown origin.
"""

from collections.abc import Iterator
from functools import cached_property

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, variables
from guideforce.jimple.classes import ABSTRACT, ENUM, STATIC, TRANSIENT, ClassInfo
from guideforce.link.classes import Classes
from guideforce.names import BOXES, OBJECT, STRING, CallKind, Field, MethodRef

_SERIALISABLE = "java.io.Serializable"
_INPUT, _INPUT_STREAM = "java.io.ObjectInput", "java.io.ObjectInputStream"
_OUTPUT, _OUTPUT_STREAM = "java.io.ObjectOutput", "java.io.ObjectOutputStream"
_DATA = Field("", "data", OBJECT)
_BASES = (OBJECT, "java.lang.Enum", "java.lang.Record")
_LEAVES = (STRING, *BOXES.values())

_READS = ("readObject", "readUnshared")
_WRITES = ("writeObject", "writeUnshared")
_FOR_FIELDS = ("defaultReadObject", "readFields", "defaultWriteObject")
_READ_HOOKS = {
    ("readObject", (_INPUT_STREAM,)),
    ("readObjectNoData", ()),
    ("readExternal", (_INPUT,)),
    ("readResolve", ()),
    # The library's collections rebuild themselves from their elements.
    ("hashCode", ()),
    ("equals", (OBJECT,)),
    ("compareTo", (OBJECT,)),
    ("compare", (OBJECT, OBJECT)),
}
_WRITE_HOOKS = {
    ("writeObject", (_OUTPUT_STREAM,)),
    ("writeExternal", (_OUTPUT,)),
    ("writeReplace", ()),
}


def is_serialising(ref: MethodRef) -> bool:
    is_stream = ref.owner in (_INPUT, _INPUT_STREAM, _OUTPUT, _OUTPUT_STREAM)
    return is_stream and ref.name in (*_READS, *_WRITES, *_FOR_FIELDS, "writeFields")


class Serialisation:
    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._hierarchy = classes.hierarchy

    def restores(self, field: Field) -> bool:
        """Whether a stream may set the field, so that it holds what no constructor stored."""
        info = self._serialisable.get(field.owner) if self._is_read else None
        return info is not None and not info.access & ENUM

    def with_hooks(self, method: fj.Method) -> fj.Method:
        """A method of an object stream, after the application's code that it may run."""
        ref = method.ref
        reads = ref.owner in (_INPUT, _INPUT_STREAM)
        infos = list(self._serialisable.values())
        if ref.name in _FOR_FIELDS:
            infos = self._in_fields("readObject" if reads else "writeObject")
        block = Block(names=variables("$hook"))
        calls = dict.fromkeys(call for info in infos for call in self._calls(info, reads=reads))
        steps = [_call(block.nested(), *call, method.params) for call in calls]
        if reads:
            steps += [fj.Initialise(info.name) for info in infos if self._has_initialiser(info)]
            for label, info in enumerate(i for i in infos if i.is_local and not i.access & ENUM):
                # Calls on unknown objects reach a local class only once one has been shared.
                block.primitive("share", "void", block.let(fj.New(info.name, -1 - label)))
        hooks = block.nested()
        if steps and ref.name in _WRITES:
            hooks.primitive("share", "void", "arg0")
            rest = hooks.end(fj.Repeat(choose(steps)))
            block.do(fj.If(fj.InstanceOf("arg0", _LEAVES), NOTHING, rest))
        elif steps:
            block.do(fj.Repeat(choose(steps)))
        return replace(method, body=block.end(method.body))

    @cached_property
    def _serialisable(self) -> dict[str, ClassInfo]:
        below = *self._classes.below(_SERIALISABLE), *self._classes.perhaps_below(_SERIALISABLE)
        return {info.name: info for info in below if not info.is_interface}

    @cached_property
    def _is_read(self) -> bool:
        owners = (owner for name in _READS for owner in self._classes.called.get(name, ()))
        return any(self._hierarchy.is_subtype(owner, _INPUT) is not False for owner in owners)

    def _own_supertypes(self, info: ClassInfo) -> list[ClassInfo]:
        above = self._hierarchy.known_supertypes(info.name)
        return [each for each in above if each.name in self._classes.application]

    def _has_initialiser(self, info: ClassInfo) -> bool:
        return any(each.initialiser for each in self._own_supertypes(info))

    def _calls(self, info: ClassInfo, *, reads: bool) -> Iterator[tuple[str, MethodRef]]:
        """What runs for an object of the class, each with the type of its receiver."""
        if info.access & ENUM:
            return
        hooks = _READ_HOOKS if reads else _WRITE_HOOKS
        for owner in self._own_supertypes(info):
            receiver = owner.name if owner.name in self._serialisable else info.name
            for method in owner.methods:
                if method.ref[1:3] in hooks and not method.access & (STATIC | ABSTRACT):
                    yield receiver, method.ref
        if reads:
            yield from ((info.name, ref) for ref in self._constructors(info))

    def _constructors(self, info: ClassInfo) -> list[MethodRef]:
        """A record's canonical one, an Externalizable's own, or that of the first plain class."""
        is_record = info.superclass == "java.lang.Record"
        params = tuple(f.type for f in info.fields if is_record and not f.access & STATIC)
        is_external = self._hierarchy.is_subtype(info.name, "java.io.Externalizable") is not False
        parent = self._classes.application.get(info.superclass or "")
        owners = [info] if is_record or is_external else []
        if parent and not self._hierarchy.is_subtype(parent.name, _SERIALISABLE):
            owners.append(parent)
        found = (owner.by_descriptor.get(("<init>", params, "void")) for owner in owners)
        return [constructor.ref for constructor in found if constructor]

    def _in_fields(self, hook: str) -> list[ClassInfo]:
        """The classes that the fields of a class with this hook may lead to."""
        everything = list(self._serialisable.values())
        pending = [info for info in everything if any(m.ref.name == hook for m in info.methods)]
        found: dict[ClassInfo, None] = {}
        for info in pending:
            for field in (f for f in info.fields if not f.access & (STATIC | TRANSIENT)):
                type_ = field.type.rstrip("[]")
                if type_ in BOXES or type_ in _LEAVES:
                    continue
                if type_ not in self._classes.application:
                    return everything
                for held in self._classes.below(type_):
                    if self._may_hold_anything(held):
                        return everything
                    above = self._own_supertypes(held)
                    new = [e for e in above if e.name in self._serialisable and e not in found]
                    found.update(dict.fromkeys(new))
                    pending += new
        return list(found)

    def _may_hold_anything(self, info: ClassInfo) -> bool:
        """It has a library's fields, or something else is written in its place."""
        above = self._own_supertypes(info)
        parents = (each.superclass for each in above if not each.is_interface)
        return any(p not in _BASES and p not in self._classes.application for p in parents) or any(
            method.ref.name == "writeReplace" for each in above for method in each.methods
        )


def _call(block: Block, receiver: str, ref: MethodRef, operands: tuple[str, ...]) -> fj.Term:
    """The object and the arguments have the stream's taint, and the stream gets the result's."""
    args = [
        block.primitive("narrow", type_, "this")
        if type_ in (_INPUT, _INPUT_STREAM, _OUTPUT, _OUTPUT_STREAM)
        else block.primitive("any", type_, "this")
        for type_ in ref.params
    ]
    is_written = ref[1:3] in _WRITE_HOOKS
    target = block.primitive("some", receiver, *operands[is_written:])
    kind: CallKind = "special" if ref.name == "<init>" else "virtual"
    result = block.let(fj.Call(kind, ref, (target, *args)))
    if ref.name in ("readResolve", "writeReplace"):
        block.primitive("share", "void", result)
        data = block.primitive("some", "int", result)
        write = fj.Call("virtual", MethodRef(_OUTPUT, "write", ("int",), "void"), ("this", data))
        block.do(write if is_written else fj.Set("this", _DATA, fj.ANY_KEY, data))
    return block.end()
