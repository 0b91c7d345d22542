"""Leaves out of a path the steps that tell a reader nothing. The trace stays the same."""

from collections.abc import Hashable

from guideforce.names import THROWABLE
from guideforce.witness.steps import RawStep

_PLAIN_HOPS = ("combined", "through")


def pruned(
    prefix: list[RawStep], cycle: list[RawStep], *, is_about_data: bool
) -> tuple[list[RawStep], list[RawStep]]:
    """A cycle that is a loop starts at the loop's head, which is shown nowhere else."""
    head = [step for step in cycle[-1:] if step.kind == "loop"]
    if prefix and prefix[0].kind == "call":  # The call of the entry.
        prefix = prefix[1:]
    prefix, repeated = _one_round(_telling(prefix, is_about_data), _telling(cycle, False))
    repeated = _without_repeats([*head, *_without_idle_calls(repeated)])
    return _without_repeats(_without_idle_calls(prefix)), repeated or cycle[-1:]


def likeness(step: RawStep) -> Hashable:
    return step.kind, step.place, step.detail, step.event


def _telling(steps: list[RawStep], is_about_data: bool) -> list[RawStep]:
    return _without_rethrows([step for step in steps if _tells(step, is_about_data)])


def _tells(step: RawStep, is_about_data: bool) -> bool:
    match step.kind:
        case "tainted" | "return" | "loop":
            return False
        case "branch":
            return not is_about_data and step.detail not in ("0", str(step.place.line))
        case "call":
            return "#access$" not in step.detail
    return True


def _without_rethrows(steps: list[RawStep]) -> list[RawStep]:
    """`finally`, `synchronized` and try-with-resources catch everything, and throw it again."""
    kept: list[RawStep] = []
    for step in steps:
        handler = _open_handler(kept, step) if step.kind == "throw" and not step.detail else None
        if handler is None:
            kept.append(step)
        else:
            kept[handler:] = [each for each in kept[handler + 1 :] if each.kind != "branch"]
    return kept


def _open_handler(steps: list[RawStep], throw: RawStep) -> int | None:
    for index in reversed(range(len(steps))):
        step = steps[index]
        if step.kind in ("catch", "throw"):
            is_here = step.kind == "catch" and step.place.source == throw.place.source
            return index if is_here and step.detail == THROWABLE else None
    return None


def _one_round(prefix: list[RawStep], cycle: list[RawStep]) -> tuple[list[RawStep], list[RawStep]]:
    """`a b c (b c b c)^w` is `a (b c)^w`."""
    if not cycle:
        return prefix, cycle
    before, repeated = list(map(likeness, prefix)), list(map(likeness, cycle))
    periods = (size for size in range(1, len(cycle) + 1) if len(cycle) % size == 0)
    size = next(n for n in periods if repeated[:n] * (len(cycle) // n) == repeated)
    end = len(prefix)
    while end >= size and before[end - size : end] == repeated[:size]:
        end -= size
    return prefix[:end], cycle[:size]


def _without_idle_calls(steps: list[RawStep]) -> list[RawStep]:
    """A call is idle if the next step is still in the caller, unless that calls itself."""
    kept: list[RawStep] = []
    for step in reversed(steps):
        source = step.place.source
        stays = bool(kept) and kept[-1].place.source == source
        is_recursive = source is not None and step.detail == f"{source.owner}#{source.name}"
        if step.kind != "call" or not stays or is_recursive:
            kept.append(step)
    return kept[::-1]


def _without_repeats(steps: list[RawStep]) -> list[RawStep]:
    """Of two neighbours on one line that say much the same, the more telling one is kept."""
    kept: list[RawStep] = []
    for step in steps:
        is_same_line = bool(kept) and kept[-1].place[:2] == step.place[:2]
        match (kept[-1].kind, step.kind) if is_same_line else None:
            case ("branch", "branch"):
                kept[-1] = step
            case ("flow", "event") if kept[-1].hop in _PLAIN_HOPS and not kept[-1].guesses:
                kept[-1] = step
            case ("flow" | "source", "flow") if step.hop == "combined" and not step.guesses:
                pass
            case ("loop", "branch") | ("throw", "throw"):
                pass
            case _:
                kept.append(step)
    return kept
