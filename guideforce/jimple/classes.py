"""What a class file declares."""

from functools import cached_property
from typing import TypeAlias

from msgspec import Struct

from guideforce.jimple.syntax import Tagged
from guideforce.names import Const, Field, MethodRef

PUBLIC, PRIVATE, PROTECTED, STATIC, FINAL = 0x1, 0x2, 0x4, 0x8, 0x10
VARARGS = TRANSIENT = 0x80
BRIDGE, NATIVE, INTERFACE, ABSTRACT, SYNTHETIC, ENUM = 0x40, 0x100, 0x200, 0x400, 0x1000, 0x4000


class FieldInfo(Struct, frozen=True, array_like=True, gc=False):
    name: str
    type: str
    access: int
    constant: Const | None = None
    annotations: tuple[str, ...] = ()

    def declared_in(self, owner: "ClassInfo") -> Field:
        return Field(owner.name, self.name, self.type, bool(self.access & FINAL))


class MethodInfo(Struct, frozen=True, array_like=True, gc=False):
    ref: MethodRef
    access: int
    line: int = 0
    throws: tuple[str, ...] = ()
    annotations: tuple[str, ...] = ()
    parameter_annotations: tuple[tuple[str, ...], ...] = ()
    is_inline: bool = False
    """Kotlin's compiler copies its body into its callers."""

    @property
    def is_static(self) -> bool:
        return bool(self.access & STATIC)

    @property
    def is_virtual(self) -> bool:
        return not self.access & (STATIC | PRIVATE) and self.ref.name != "<init>"


class Handle(Tagged, frozen=True):
    kind: int
    """The JVM's reference kind. Up to 4 it is a field, whose type is `member.returns`."""
    member: MethodRef


class MethodType(Tagged, frozen=True):
    shape: MethodRef


class Literal(Tagged, frozen=True):
    constant: Const


class Computed(Tagged, frozen=True):
    name: str
    arguments: tuple["Argument", ...]


Argument: TypeAlias = Handle | MethodType | Literal | Computed


class DynamicSite(Struct, frozen=True, array_like=True, gc=False):
    method: int
    """The index of the method that holds it."""
    line: int
    shape: MethodRef
    bootstrap: str
    arguments: tuple[Argument, ...]


class ClassInfo(
    Struct, frozen=True, array_like=True, tag=True, tag_field="tag", dict=True, eq=False
):
    name: str
    superclass: str | None
    interfaces: tuple[str, ...]
    access: int
    source: str | None = None
    is_local: bool = False
    """Declared inside a method, so that only that method makes instances."""
    is_sealed: bool = False
    annotations: tuple[str, ...] = ()
    fields: tuple[FieldInfo, ...] = ()
    methods: tuple[MethodInfo, ...] = ()
    sites: tuple[DynamicSite, ...] = ()
    calls: tuple[str, ...] = ()
    """`Class#name` for each method that the code calls."""
    static_writes: tuple[str, ...] = ()
    """`Class#name` for each static field that is set outside its own initialiser."""
    field_writes: tuple[str, ...] = ()
    """The name of each instance field that is set outside the constructors of its class."""

    @cached_property
    def by_descriptor(self) -> dict[tuple[str, tuple[str, ...], str], MethodInfo]:
        return {method.ref.descriptor: method for method in self.methods}

    @cached_property
    def by_name(self) -> dict[str, list[MethodInfo]]:
        found: dict[str, list[MethodInfo]] = {}
        for method in self.methods:
            found.setdefault(method.ref.name, []).append(method)
        return found

    @property
    def initialiser(self) -> MethodInfo | None:
        return self.by_descriptor.get(("<clinit>", (), "void"))

    @property
    def constructors(self) -> list[MethodInfo]:
        return [method for method in self.methods if method.ref.name == "<init>"]

    @property
    def parents(self) -> tuple[str, ...]:
        return (self.superclass, *self.interfaces) if self.superclass else self.interfaces

    @property
    def is_interface(self) -> bool:
        return bool(self.access & INTERFACE)

    @property
    def is_concrete(self) -> bool:
        return not self.access & (INTERFACE | ABSTRACT)

    @cached_property
    def file(self) -> str:
        """The source file below its source root; guessed if there is no debug information."""
        package, _, name = self.name.rpartition(".")
        file = self.source or f"{name.partition('$')[0] or name}.java"
        return f"{package.replace('.', '/')}/{file}" if package else file
