"""What recorded runs do wrong by a guideline, and whether the findings say so."""

from typing import NamedTuple


class Fault(NamedTuple):
    kind: str
    line: int = 0
    """Where the forbidden event is, or the obligation is incurred, if that is known."""


def faults(guideline, runs):
    found = set()
    for run in runs:
        for events, cycle, is_kept in _traces(guideline, run):
            owes = not (is_kept or run.ending == "cut" or (run.faulted and guideline.excuses))
            for fault in _replay(guideline.automaton, run.ending, events, cycle, owes=owes):
                is_untouched = guideline.is_per_object and [e.name for e in events] == ["lease"]
                is_placed = fault.kind == "unfinished" and is_untouched
                found.add(fault._replace(line=events[0].line) if is_placed else fault)
    return found


def unreported(found, findings):
    """A fault that has a line must be found there; any other by some finding."""
    places = {Fault(each.kind, each.location.line) for each in findings}
    return sorted(f for f in found if not (f in places if f.line else findings))


def _traces(guideline, run):
    """The run's trace, or each subject's; and whether it is let off its obligations."""
    if not guideline.is_per_object:
        yield run.events, run.cycle, False
        return
    events = run.events + run.cycle
    start = "lease" if guideline.subjects.created_by else "take"
    for subject in {event.subject for event in events if event.name == start}:
        own = [event for event in events if event.subject == subject]
        first = next(index for index, event in enumerate(own) if event.name == start)
        cycle = [event for event in run.cycle if event.subject == subject]
        is_kept = start == "lease" and (subject in run.kept or run.ending == "endless")
        yield own[first:], cycle, is_kept


def _replay(automaton, ending, events, cycle, *, owes):
    events, cycle = (
        [e for e in part if e.name in automaton.transitions] for part in (events, cycle)
    )
    states = automaton.initial
    for event in events + cycle:
        if after := automaton.step(states, event.name) & automaton.live:
            states = after
        else:
            owes = False
            yield Fault("forbidden", event.line)
    names = [[event.name for event in part] for part in (events, cycle)]
    if owes and ending == "endless" and not automaton.accepts_lasso(*names):
        yield Fault("endless")
    if owes and ending != "endless" and not automaton.accepts(names[0]):
        yield Fault("unfinished")
