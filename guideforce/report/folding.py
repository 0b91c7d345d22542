"""Chooses which steps of a long path are shown."""

from collections.abc import Sequence

from guideforce.report.model import Finding, Step

_WEIGHTS = {"branch": 0, "call": 1, "flow": 1, "throw": 2, "catch": 2, "event": 3}
_LANDMARK = 4


def shown_steps(finding: Finding, most: int) -> list[int]:
    """Indices into the prefix and cycle.

    Branches go first, events and guesses last, and the middle first.
    """
    steps = [*finding.prefix, *finding.cycle]
    if len(steps) <= most + 1:
        return list(range(len(steps)))
    landmarks = {len(finding.prefix), len(steps) - 1}
    ranked = sorted(range(len(steps)), key=lambda i: (i in landmarks, *_worth(steps, i)))
    return sorted(ranked[-most:])


def _worth(steps: Sequence[Step], index: int) -> tuple[bool, int, float]:
    step = steps[index]
    weight = _LANDMARK if step.guess else _WEIGHTS.get(step.kind, _LANDMARK)
    return step.at_fault, weight, abs(index - len(steps) / 3)
