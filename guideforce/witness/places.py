"""Where in the user's code something happens."""

from typing import NamedTuple

from guideforce.fj.syntax import Source


class Place(NamedTuple):
    source: Source | None
    """None inside library code: the place is then that of the call which led there."""
    line: int
    site: int = 0
