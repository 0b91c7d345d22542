"""What the parts of a program tell one another about their field typings, as plain data."""

from typing import Literal, TypeAlias

from msgspec import Struct

from guideforce.inference.heap.keys import Key
from guideforce.inference.regions import CreatedAt, Region, Taints


class _Data(Struct, frozen=True, array_like=True, tag=True, gc=False, cache_hash=True):
    pass


class Place(_Data, frozen=True):
    """Names a holder; with a key, one of its cells."""

    kind: Literal["statics", "object", "inherited", "unknown", "view", "merged", "class"]
    name: CreatedAt | str = ""
    key: Key | None = None


class Holds(_Data, frozen=True):
    """A cell's value."""

    place: Place
    regions: tuple[Region, ...]
    taints: Taints
    is_widened: bool


class Reaches(_Data, frozen=True):
    """What a cell holds, however deeply."""

    place: Place
    taints: Taints
    callbacks: tuple[Region, ...]


class Flows(_Data, frozen=True):
    child: Place
    parent: Place
    flow: int


class Shared(_Data, frozen=True):
    region: CreatedAt
    defined: tuple[Key, ...] | None
    exposed: bool
    lasts: bool


class Listed(_Data, frozen=True):
    """What `ExposedClasses` knows of a type."""

    name: str
    is_exposed: bool
    below: tuple[str, ...]


Fact: TypeAlias = Holds | Reaches | Flows | Shared | Listed


class Question(_Data, frozen=True):
    """Some typing depends on these aspects of a place."""

    place: Place
    value: bool
    """Of a holder, what its objects are like."""
    taints: bool = False
    callbacks: bool = False


class Statement(Struct, frozen=True, array_like=True):
    """What a part has found out, and what it has read, since its last statement."""

    facts: tuple[Fact, ...]
    questions: tuple[Question, ...]
