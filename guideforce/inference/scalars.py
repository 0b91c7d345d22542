"""The regions that stage 4 adds to the points-to analysis's: null, numbers and constants."""

from typing import TypeAlias, final

from msgspec import Struct

LOWEST, HIGHEST = -(1 << 63), (1 << 63) - 1


class _Scalar(Struct, frozen=True, gc=False, cache_hash=True):
    pass


@final
class Null(_Scalar, frozen=True):
    type: str = "null"


@final
class Number(_Scalar, frozen=True):
    """A range of `int`s or `long`s. A `double`, which stands for floats too, is never narrowed."""

    type: str
    low: int = LOWEST
    high: int = HIGHEST


@final
class Constant(_Scalar, frozen=True):
    """An immutable object that its value describes: a string, a box, a class."""

    type: str
    value: int | str


Scalar: TypeAlias = Null | Number | Constant
NULL_REGION = Null()
