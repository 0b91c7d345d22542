"""Jimple statements, flattened to one operation each. Locals are untyped.

Jump targets and trap bounds are indices into the body's statements.
"""

from typing import ClassVar, NamedTuple, TypeAlias

from msgspec import Struct

from guideforce.names import CallKind, Field, MethodRef, Operand


class Tagged(Struct, frozen=True, array_like=True, tag=True, tag_field="tag", gc=False):
    """Decoded from a JSON array that starts with the name of the class."""


class Located(Tagged, frozen=True):
    line: int

    @property
    def operands(self) -> tuple[Operand, ...]:
        return ()


class Definition(Located, frozen=True):
    target: str


class Effect(Located, frozen=True):
    """Assigns no local."""

    target: ClassVar[None] = None


class Unary(Definition, frozen=True):
    value: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return (self.value,)


class Typed(Definition, frozen=True):
    type: str
    value: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return (self.value,)


class Parameter(Definition, frozen=True):
    index: int
    """-1 for `this`."""


class Caught(Definition, frozen=True):
    pass


class Copy(Unary, frozen=True):
    pass


class Negate(Unary, frozen=True):
    pass


class Length(Unary, frozen=True):
    pass


class Cast(Typed, frozen=True):
    pass


class InstanceOf(Typed, frozen=True):
    pass


class Binary(Definition, frozen=True):
    operator: str
    left: Operand
    right: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.left, self.right


class New(Definition, frozen=True):
    type: str


class NewArray(Definition, frozen=True):
    type: str
    sizes: tuple[Operand, ...]

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.sizes


class GetField(Definition, frozen=True):
    base: Operand | None
    field: Field

    @property
    def operands(self) -> tuple[Operand, ...]:
        return () if self.base is None else (self.base,)


class GetElement(Definition, frozen=True):
    base: Operand
    index: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.base, self.index


class PutField(Effect, frozen=True):
    base: Operand | None
    field: Field
    value: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return (self.value,) if self.base is None else (self.base, self.value)


class PutElement(Effect, frozen=True):
    base: Operand
    index: Operand
    value: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.base, self.index, self.value


class Invoke(Located, frozen=True):
    target: str | None
    kind: CallKind
    method: MethodRef
    args: tuple[Operand, ...]
    """The receiver first, if there is one."""

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.args


class Dynamic(Located, frozen=True):
    """An `invokedynamic` or a dynamic constant, by its index in `ClassInfo.sites`."""

    target: str | None
    site: int
    args: tuple[Operand, ...]

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.args


class Monitor(Effect, frozen=True):
    enter: bool
    value: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return (self.value,)


class If(Effect, frozen=True):
    operator: str
    left: Operand
    right: Operand
    goto: int

    @property
    def operands(self) -> tuple[Operand, ...]:
        return self.left, self.right


class Goto(Effect, frozen=True):
    goto: int


class Switch(Effect, frozen=True):
    value: Operand
    cases: tuple[tuple[int, int], ...]
    default: int

    @property
    def operands(self) -> tuple[Operand, ...]:
        return (self.value,)


class Return(Effect, frozen=True):
    value: Operand | None

    @property
    def operands(self) -> tuple[Operand, ...]:
        return () if self.value is None else (self.value,)


class Throw(Effect, frozen=True):
    value: Operand

    @property
    def operands(self) -> tuple[Operand, ...]:
        return (self.value,)


Statement: TypeAlias = (
    Parameter | Caught | Copy | Binary | Negate | Length | Cast | InstanceOf | New | NewArray
    | GetField | GetElement | PutField | PutElement | Invoke | Dynamic | Monitor
    | If | Goto | Switch | Return | Throw
)  # fmt: skip
JUMPS = frozenset({If, Goto, Switch, Return, Throw})
"""The classes that end a block. Testing `type` against a set is much quicker than `isinstance`."""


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


def successors(statement: Statement, index: int) -> tuple[int, ...]:
    """Where control goes from the statement at `index` if it does not throw."""
    if type(statement) not in JUMPS:
        return (index + 1,)
    match statement:
        case If():
            return index + 1, statement.goto
        case Goto():
            return (statement.goto,)
        case Switch():
            return *(goto for _, goto in statement.cases), statement.default
        case _:
            return ()
