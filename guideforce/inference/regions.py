"""Regions.

The paper has `Null | CreatedAt | Unknown`. Here `CreatedAt` also names the calls that the object
was returned through, `Unknown` has a type and excludes null, and constants are regions too. Taint
says which source a value came from. Each guideline has its own kind, which is one bit of a set.
"""

from typing import NamedTuple, TypeAlias, final

from msgspec import Struct

from guideforce.fj.syntax import Source
from guideforce.names import MethodRef

LOWEST, HIGHEST = -(1 << 63), (1 << 63) - 1


Context: TypeAlias = tuple[tuple[str, int], ...]
"""Calls, each as a class and a line."""


class _Region(
    Struct, frozen=True, gc=False, cache_hash=True, array_like=True, tag=True, tag_field="tag"
):
    pass


@final
class Null(_Region, frozen=True):
    type: str = "null"


@final
class Number(_Region, frozen=True):
    """A range of `int`s or `long`s. A `double`, which stands for floats too, is never narrowed."""

    type: str
    low: int = LOWEST
    high: int = HIGHEST


@final
class Constant(_Region, frozen=True):
    """An immutable object that its value describes: a string, a box, a class."""

    type: str
    value: int | str


@final
class CreatedAt(_Region, frozen=True):
    type: str
    method: MethodRef
    label: int
    line: int
    once: bool = False
    """The region has one object at most."""
    context: Context = ()


@final
class Unknown(_Region, frozen=True):
    """Any object of the type that code which is not analysed made, or was given."""

    type: str


Region: TypeAlias = Null | Number | Constant | CreatedAt | Unknown
NULL_REGION = Null()
LENT = MethodRef("<caller>", "<lent>", (), "void")
"""Is said to have made an object whose site a generic signature is not told."""


class Origin(NamedTuple):
    source: Source | None
    line: int
    name: str

    @property
    def is_placeholder(self) -> bool:
        """It stands for whichever origin a caller passes, and its line is its number."""
        return not self.name


class Taint(NamedTuple):
    origin: Origin
    live: int
    sanitised: int = 0
    """The further kinds that a decoder would bring back."""
    certain: bool = False
    """The value is the source's own result, and not merely perhaps derived from it."""
    merged: bool = False
    """It stands for other origins too."""


Taints: TypeAlias = tuple[Taint, ...]
