"""What a library method does, as a list of guarded steps with its callees inlined.

The steps of each run are a subsequence of the list, but for loops. A step's guards say when it may
be skipped or repeated, and it runs whenever they allow no choice.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from guideforce.fj import syntax as fj
from guideforce.summaries.values import Value


@dataclass(frozen=True)
class Maybe:
    place: Hashable


@dataclass(frozen=True)
class Loop:
    place: Hashable


@dataclass(frozen=True)
class NullTest:
    variable: str
    is_null: bool


Guard: TypeAlias = Maybe | Loop | NullTest
Guards: TypeAlias = tuple[Guard, ...]
"""From the outside in."""


class Argument(NamedTuple):
    value: Value
    type: str


@dataclass(frozen=True)
class Operation:
    """One term of FJ."""

    guards: Guards
    variable: str
    term: Callable[..., fj.Term]
    """Takes an operand for each argument."""
    args: tuple[Argument, ...]
    serves: str | None
    """It has no effect but on this variable, and is needed only if that is."""
    may_fail: bool
    """It checks for null or an index, and so may throw even if it is not needed."""
    caught: tuple[str, ...]
    """After an exception of these types the run goes on, with it in `thrown_by(variable)`."""

    @property
    def is_silent(self) -> bool:
        """Whether it only computes its variable."""
        return self.serves == self.variable


@dataclass(frozen=True)
class Failure:
    """Code that is left out may throw here. The exception has the taint of `quoted`."""

    guards: Guards
    type: str
    quoted: Value


Step: TypeAlias = Operation | Failure


def thrown_by(variable: str) -> str:
    return f"{variable}e"
