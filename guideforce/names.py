"""Types, members and constants, as Jimple and FJ both name them.

A type is its Java spelling with binary class names: `int`, `a.B$C`, `java.lang.String[]`.
"""

from typing import Literal, NamedTuple, TypeAlias

OBJECT = "java.lang.Object"
STRING = "java.lang.String"
CLASS = "java.lang.Class"
THROWABLE = "java.lang.Throwable"
UNCHECKED = ("java.lang.RuntimeException", "java.lang.Error")

MODEL_PACKAGE = "guideforce.model."
"""Starts the name of a class that exists only in the library models."""
LAMBDA = "$$Lambda"
"""In the name of a lambda's class, stands between the class that holds it and its number."""

BOXES = {
    "boolean": "java.lang.Boolean",
    "byte": "java.lang.Byte",
    "char": "java.lang.Character",
    "short": "java.lang.Short",
    "int": "java.lang.Integer",
    "long": "java.lang.Long",
    "float": "java.lang.Float",
    "double": "java.lang.Double",
}
PRIMITIVE_TYPES = frozenset(BOXES) | {"void"}

CallKind: TypeAlias = Literal["static", "special", "virtual"]


class MethodRef(NamedTuple):
    owner: str
    name: str
    params: tuple[str, ...]
    returns: str

    def __str__(self) -> str:
        return f"{self.owner}#{self.name}({', '.join(self.params)})"

    @property
    def descriptor(self) -> tuple[str, tuple[str, ...], str]:
        """What a method must share with this one to override it."""
        return self[1:]


class Field(NamedTuple):
    """A field. Those of arrays and library models belong to no class and have the owner ""."""

    owner: str
    name: str
    type: str
    final: bool = False


class Const(NamedTuple):
    """A constant. A reference type with the value None is some unknown object of that type."""

    type: str
    value: int | str | None


Operand: TypeAlias = str | Const
"""A variable or a constant."""

NULL = Const("null", None)
FALSE = Const("int", 0)
TRUE = Const("int", 1)


def integer(value: int) -> Const:
    return Const("int", value)


def string(value: str) -> Const:
    return Const(STRING, value)


def zero(type_: str) -> Const:
    """What a field of this type holds before it is first written."""
    if type_ not in BOXES:
        return NULL
    if type_ in ("float", "double"):
        return Const(type_, "0.0")
    return Const("long", 0) if type_ == "long" else FALSE


def is_array(type_: str) -> bool:
    return type_.endswith("[]")


def package_of(name: str) -> str:
    return name.rpartition(".")[0]


def simple_name(name: str) -> str:
    return name.rpartition(".")[2]
