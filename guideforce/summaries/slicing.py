"""Keeps the steps that the result, an effect or an exception depends on."""

from collections.abc import Iterable

from guideforce.graphs import reachable
from guideforce.names import UNCHECKED
from guideforce.summaries import budget
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.recorder import Recorder
from guideforce.summaries.steps import Failure, NullTest, Operation, Step
from guideforce.summaries.values import Value, variables_of


def needed(recorder: Recorder, result: Value) -> list[Step]:
    serving: dict[str | None, list[Step]] = {}
    for step in recorder.steps:
        serves = step.serves if isinstance(step, Operation) else None
        serving.setdefault(serves, []).append(step)

    def uses(variable: str | None) -> Iterable[str | None]:
        yield from recorder.buffers.get(variable or "", ())
        for step in serving.get(variable, ()):
            if isinstance(step, Operation):
                yield from (each.variable for each in step.guards if type(each) is NullTest)
            yield from variables_of(values_of(step))

    starts: list[str | None] = [None, *variables_of([result])]
    live = set(reachable(starts, uses))
    steps: list[Step] = []
    for step in recorder.steps:
        if isinstance(step, Failure) or step.serves in live:
            steps.append(step)
        elif step.may_fail:
            steps.append(Failure(step.guards, UNCHECKED[0], frozenset()))
    if not live.isdisjoint(recorder.statics):
        raise NoSummary("static state")
    values = [result, *(value for step in steps for value in values_of(step))]
    if any(not value.isdisjoint(recorder.buffers) for value in values):
        raise NoSummary("a string builder that escapes")
    if len(recorder.open_calls) > budget.MOST_OPEN_CALLS:
        raise NoSummary("too many calls")
    return steps


def values_of(step: Step) -> list[Value]:
    return [step.quoted] if isinstance(step, Failure) else [each.value for each in step.args]
