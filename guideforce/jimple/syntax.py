"""Jimple statements, flattened to one operation each. Locals are untyped.

Jump targets and trap bounds are indices into the body's statements.
"""

from typing import NamedTuple, TypeAlias

from msgspec import Struct

from guideforce.names import CallKind, Field, MethodRef, Operand


class Tagged(Struct, frozen=True, array_like=True, tag=True, tag_field="tag", gc=False):
    """Decoded from a JSON array that starts with the name of the class."""


class Located(Tagged, frozen=True):
    line: int


class Definition(Located, frozen=True):
    target: str


class Parameter(Definition, frozen=True):
    index: int
    """-1 for `this`."""


class Caught(Definition, frozen=True):
    pass


class Copy(Definition, frozen=True):
    value: Operand


class Binary(Definition, frozen=True):
    operator: str
    left: Operand
    right: Operand


class Negate(Definition, frozen=True):
    value: Operand


class Length(Definition, frozen=True):
    value: Operand


class Cast(Definition, frozen=True):
    type: str
    value: Operand


class InstanceOf(Definition, frozen=True):
    type: str
    value: Operand


class New(Definition, frozen=True):
    type: str


class NewArray(Definition, frozen=True):
    type: str
    sizes: tuple[Operand, ...]


class GetField(Definition, frozen=True):
    base: Operand | None
    field: Field


class GetElement(Definition, frozen=True):
    base: Operand
    index: Operand


class PutField(Located, frozen=True):
    base: Operand | None
    field: Field
    value: Operand


class PutElement(Located, frozen=True):
    base: Operand
    index: Operand
    value: Operand


class Invoke(Located, frozen=True):
    target: str | None
    kind: CallKind
    method: MethodRef
    args: tuple[Operand, ...]
    """The receiver first, if there is one."""


class Dynamic(Located, frozen=True):
    """An `invokedynamic` or a dynamic constant, by its index in `ClassInfo.sites`."""

    target: str | None
    site: int
    args: tuple[Operand, ...]


class Monitor(Located, frozen=True):
    enter: bool
    value: Operand


class If(Located, frozen=True):
    operator: str
    left: Operand
    right: Operand
    goto: int


class Goto(Located, frozen=True):
    goto: int


class Switch(Located, frozen=True):
    value: Operand
    cases: tuple[tuple[int, int], ...]
    default: int


class Return(Located, frozen=True):
    value: Operand | None


class Throw(Located, frozen=True):
    value: Operand


Statement: TypeAlias = (
    Parameter | Caught | Copy | Binary | Negate | Length | Cast | InstanceOf | New | NewArray
    | GetField | GetElement | PutField | PutElement | Invoke | Dynamic | Monitor
    | If | Goto | Switch | Return | Throw
)  # fmt: skip


class Trap(NamedTuple):
    start: int
    end: int
    handler: int
    type: str


class Body(Tagged, frozen=True):
    statements: tuple[Statement, ...]
    traps: tuple[Trap, ...]


class Failure(Tagged, frozen=True):
    """Stands where a class or a body could not be read."""

    reason: str


def defined(statement: Statement) -> str | None:
    return statement.target if isinstance(statement, Definition | Invoke | Dynamic) else None


def operands(statement: Statement) -> tuple[Operand | None, ...]:
    match statement:
        case Invoke() | Dynamic():
            return statement.args
        case Binary() | If():
            return statement.left, statement.right
        case GetField():
            return (statement.base,)
        case Parameter() | Caught() | New() | Goto():
            return ()
        case PutField():
            return statement.base, statement.value
        case GetElement():
            return statement.base, statement.index
        case PutElement():
            return statement.base, statement.index, statement.value
        case NewArray():
            return statement.sizes
        case _:
            return (statement.value,)


def successors(statement: Statement, index: int) -> tuple[int, ...]:
    """Where control goes from the statement at `index` if it does not throw."""
    match statement:
        case If():
            return index + 1, statement.goto
        case Goto():
            return (statement.goto,)
        case Switch():
            return *(goto for _, goto in statement.cases), statement.default
        case Return() | Throw():
            return ()
        case _:
            return (index + 1,)
