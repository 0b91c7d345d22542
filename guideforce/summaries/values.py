"""The abstract values of library code: sets of FJ operands, and of data derived from them."""

from collections.abc import Iterable
from typing import TypeAlias

from msgspec import Struct

from guideforce.names import BOXES, NULL, STRING, Const

DATA = frozenset({STRING, *BOXES, *BOXES.values()})
"""The types whose values hold no object, never change, and run no code but the JDK's."""


class Derived(Struct, frozen=True):
    """Some value of the type, not null, with the taint of a variable that holds data."""

    type: str
    source: str | None = None


Atom: TypeAlias = str | Const | Derived
"""A string is a variable of the summary: a parameter, or the result of a step."""
Value: TypeAlias = frozenset[Atom]

ONLY_NULL: Value = frozenset({NULL})


def one(atom: Atom) -> Value:
    return frozenset({atom})


def only(value: Value) -> Atom | None:
    return next(iter(value)) if len(value) == 1 else None


def variables_of(values: Iterable[Value]) -> set[str]:
    """Those that the values may be, or derive from."""
    atoms = (each.source if type(each) is Derived else each for value in values for each in value)
    return {each for each in atoms if type(each) is str}


def derived(type_: str, *values: Value) -> Value:
    """A boolean carries no taint."""
    sources = () if type_ == "boolean" else variables_of(values)
    return frozenset([Derived(type_), *(Derived(type_, each) for each in sources)])
