"""The name of a cell within its object."""

from typing import NamedTuple

from guideforce.names import Field

PLAIN, SOME, REST, ALL = "", "*", "rest", "all"


class Key(NamedTuple):
    field: Field
    part: str = PLAIN
    """A constant key; or SOME, one that is not known; or REST, those that were not set apart."""
