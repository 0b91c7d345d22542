"""Taint, as a qualifier on values. Each guideline has its own kind, which is one bit of a set."""

from typing import NamedTuple, TypeAlias


class Taint(NamedTuple):
    live: int
    sanitised: int
    """The further kinds that a decoder would bring back."""
    is_certain: bool
    """The value is the source's own result, and not merely perhaps derived from it."""
    is_guessed: bool
    origin: int
    """A node of stage 3 that data with just these kinds does come from."""


Taints: TypeAlias = tuple[Taint, ...]
"""Sorted, and none covers another."""


def join(first: Taints, second: Taints) -> Taints:
    if not second or first == second:
        return first
    if not first and len(second) == 1:
        return second
    result = first
    for taint in second:
        if not any(_covers(known, taint) for known in result):
            result = (*[known for known in result if not _covers(taint, known)], taint)
    return result if result is first else tuple(sorted(result))


def uncertain(taints: Taints) -> Taints:
    if not any(taint.is_certain for taint in taints):
        return taints
    return join((), tuple([taint._replace(is_certain=False) for taint in taints]))


def guessed(taints: Taints) -> Taints:
    return join((), tuple([t._replace(is_certain=False, is_guessed=True) for t in taints]))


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
    """Of two that say the same, the one with the earlier origin is kept."""
    if wide[:4] == narrow[:4]:
        return wide.origin <= narrow.origin
    return (
        not narrow.live & ~wide.live
        and not narrow.sanitised & ~(wide.sanitised | wide.live)
        and (not wide.is_certain or (narrow.is_certain and narrow.live == wide.live))
        and wide.is_guessed <= narrow.is_guessed
    )
