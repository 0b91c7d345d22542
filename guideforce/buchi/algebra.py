"""What the solver needs of a Büchi abstraction."""

from typing import Protocol, TypeAlias

Finite: TypeAlias = int
"""An element of M_*: a bit set of classes of finite words. Join is `|`, and 0 is ∅."""

Endless: TypeAlias = int
"""An element of M_≤ω: a bit set of classes of the traces of endless runs."""

ONE: Finite = 1
"""α({ε}), in every algebra."""

SILENCE: Endless = 1
"""α({ε}^ω), in every algebra."""


class Algebra(Protocol):
    def letter(self, event: str) -> Finite:
        """ONE for an event that is not in the alphabet."""

    def times(self, first: Finite, second: Finite) -> Finite: ...

    def star(self, effect: Finite) -> Finite: ...

    def omega(self, effect: Finite) -> Endless: ...

    def before(self, prefix: Finite, rest: Endless) -> Endless: ...
