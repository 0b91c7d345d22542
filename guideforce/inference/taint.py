"""The operations on taint."""

from guideforce.inference.regions import Taint, Taints

_MOST_ORIGINS = 4


class TooGeneral(Exception):
    """The typing at hand must know what one of its placeholders stands for."""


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
