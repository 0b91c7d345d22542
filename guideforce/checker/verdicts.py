"""The violations of each guideline, for each root."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from guideforce.automata.automaton import Automaton
from guideforce.checker.stages import Typed
from guideforce.fj.syntax import Emit
from guideforce.guideline.model import Guideline
from guideforce.inference.signatures import Signature
from guideforce.link.conditions import event_label
from guideforce.link.protocols import CHOSEN, LOST, run_automaton
from guideforce.witness.descent import Violation
from guideforce.witness.judge import Judge
from guideforce.witness.observers import Monitor


class Judged(NamedTuple):
    guideline: Guideline
    violations: dict[Signature, list[Violation]]
    is_abridged: bool


def judge_for(guideline: Guideline, typed: Typed) -> Judge:
    apart = guideline.is_per_object and not typed.has_whole_traces
    lost = event_label(guideline, LOST)
    return Judge(run_automaton(guideline), excuses=guideline.excuses, apart=apart, lost=lost)


def judged(
    guidelines: Sequence[Guideline], typed: Typed, roots: Sequence[Signature]
) -> Iterator[Judged]:
    """The rules that only ban events are judged as one, and come first."""
    bans = {guideline: _banned(guideline) for guideline in guidelines if guideline.only_bans}
    transitions = {event: (0,) for events in bans.values() for event in events}
    judge = Judge(Automaton(("",), 1, transitions, 1, 1, 1), excuses=False)
    violations = judge.violations(roots) if bans else {}
    for guideline, events in bans.items():
        own = {root: [v for v in found if v.event in events] for root, found in violations.items()}
        yield Judged(guideline, own, not judge.abridged.isdisjoint(events))
    for guideline in (each for each in guidelines if each not in bans):
        if guideline.is_per_object and not _has_subjects(guideline, typed):
            yield Judged(guideline, {root: [] for root in roots}, False)
        else:
            yield _judged_alone(guideline, typed, roots)


def _judged_alone(guideline: Guideline, typed: Typed, roots: Sequence[Signature]) -> Judged:
    judge = judge_for(guideline, typed)
    return Judged(guideline, judge.violations(roots), bool(judge.abridged))


def _has_subjects(guideline: Guideline, typed: Typed) -> bool:
    chosen = event_label(guideline, CHOSEN)
    graphs = (each.graph for each in typed.inference.signatures if each.eventful)
    labels = (edge.label for graph in graphs for edges in graph.edges for edge in edges)
    return any(type(label) is Emit and label.event == chosen for label in labels)


def _banned(guideline: Guideline) -> list[str]:
    rule = run_automaton(guideline)
    monitor = Monitor(rule, excuses=False)
    return [event for event in rule.transitions if monitor.forbids(rule.live, event)]
