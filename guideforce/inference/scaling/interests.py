"""What the guidelines make of a run, as far as the inference can save work by knowing it."""

from typing import NamedTuple


class Interests(NamedTuple):
    ordered_events: frozenset[str] = frozenset()
    """Those of the rules that neither only ban events nor are per object."""
    has_debts: bool = True
    """Whether it can matter how a run ends, and whether it is excused."""
    watches_aliases: bool = True
    """Whether an event can spoil the trace of a subject that its method was not given."""
