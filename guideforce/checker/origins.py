"""Where the tainted data of a finding came from."""

from guideforce.inference.regions import Origin
from guideforce.witness.places import Place
from guideforce.witness.steps import RawStep


def origin_of(steps: list[RawStep], kind: int) -> Origin | None:
    """That of the taint which made the last event fire."""
    origins = [
        taint.origin
        for step in steps
        if step.kind == "tainted" and step.place[:2] == steps[-1].place[:2]
        for taint in step.taints
        if taint.live & kind
    ]
    passed = {taint.origin for step in steps if step.kind == "flow" for taint in step.taints}
    return next((each for each in origins if each in passed), next(iter(origins), None))


def with_source(steps: list[RawStep], origin: Origin | None) -> list[RawStep]:
    """A source in a callee without events, or in another run, is not on the way: it is added."""
    if origin is None or origin.source is None:
        return steps
    first = next(i for i, s in enumerate(steps) if any(t.origin == origin for t in s.taints))
    source = RawStep("source", Place(origin.source, origin.line), origin.name)
    return [*steps[:first], source, *steps[first:]]
