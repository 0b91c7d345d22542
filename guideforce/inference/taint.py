"""Taint: the part of a region that says which source a value came from.

Each guideline has a kind of taint of its own, which is one bit of a set.
"""

from typing import NamedTuple, TypeAlias

from guideforce.fj.syntax import Source

_MOST_ORIGINS = 4


class Origin(NamedTuple):
    source: Source | None
    line: int
    name: str

    @property
    def is_placeholder(self) -> bool:
        """It stands for whichever origin a caller passes, and its line is its number."""
        return not self.name


class TooGeneral(Exception):
    """The typing at hand must know what one of its placeholders stands for."""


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


def join(first: Taints, second: Taints) -> Taints:
    if not second or first == second:
        return first
    if not first and len(second) == 1:
        return second
    result = first
    for taint in second:
        if not any(_covers(known, taint) for known in result):
            result = (*[known for known in result if not _covers(taint, known)], taint)
    return result if len(result) <= _MOST_ORIGINS else merged(result)


def merged(taints: Taints) -> Taints:
    """One taint that stands for these, and for any other origin."""
    if not taints or (len(taints) == 1 and taints[0].merged):
        return taints
    live = sanitised = 0
    for taint in taints:
        live |= taint.live
        sanitised |= taint.sanitised
    return (Taint(taints[0].origin, live, sanitised & ~live, merged=True),)


def need_origins(taints: Taints) -> None:
    for taint in taints:
        if taint.origin.is_placeholder:
            raise TooGeneral


def uncertain(taints: Taints) -> Taints:
    if not any(taint.certain for taint in taints):
        return taints
    return join((), tuple([Taint(t.origin, t.live, t.sanitised, False, t.merged) for t in taints]))


def sanitise(taints: Taints, kinds: int) -> Taints:
    changed = (
        taint._replace(live=taint.live & ~kinds, sanitised=taint.sanitised | taint.live & kinds)
        for taint in taints
    )
    return join((), tuple(changed))


def decode(taints: Taints, kinds: int) -> Taints:
    changed = (
        taint._replace(
            live=taint.live | taint.sanitised & kinds, sanitised=taint.sanitised & ~kinds
        )
        for taint in taints
    )
    return join((), tuple(changed))


def _covers(wide: Taint, narrow: Taint) -> bool:
    return (
        (wide.merged or (wide.origin == narrow.origin and not narrow.merged))
        and not narrow.live & ~wide.live
        and not narrow.sanitised & ~(wide.sanitised | wide.live)
        and (not wide.certain or (narrow.certain and narrow.live == wide.live))
    )
