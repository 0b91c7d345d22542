"""From a class table to findings, as plain data that another process or the cache can have."""

from collections.abc import Iterable, Sequence

from msgspec import Struct

from guideforce.checker.assumptions import taken_on_trust
from guideforce.checker.explaining import Explained, Explainer
from guideforce.checker.inferring import Typed
from guideforce.checker.judging import judged
from guideforce.checker.options import Progress
from guideforce.checker.roots import Runs
from guideforce.checker.workspace import Workspace
from guideforce.guideline.model import Guideline
from guideforce.inference.bounds import Scale
from guideforce.report.model import OUT_OF_TIME


class Outcome(Struct, array_like=True):
    """Of one run."""

    reason: str | None
    findings: dict[str, list[Explained]]
    """By guideline, for those that have any."""


class Conclusions(Struct, array_like=True):
    outcomes: dict[str, Outcome]
    trusted: set[str]
    abridged: set[str]
    """The guidelines of which not every entry lists all its faults."""
    scale: Scale


def conclude(
    typed: Typed, guidelines: Sequence[Guideline], workspace: Workspace, progress: Progress
) -> Conclusions:
    runs = Runs(typed, workspace.classes, workspace.loader.damaged)
    listed = runs.all()
    outcomes = {run.name: Outcome(run.reason, {}) for run in listed}
    finished = [run for run in listed if not run.is_unfinished]
    abridged = set()
    progress("Judging", 0, None)
    roots = [root for run in finished for root in run.roots]
    for guideline, violations, is_abridged in judged(guidelines, typed, roots):
        explainer = Explainer(guideline, 1 << guidelines.index(guideline))
        for done, run in enumerate(finished):
            progress(f"Explaining {guideline.name}", done, len(finished))
            if found := [v for root in run.roots for v in violations[root]]:
                explained = (explainer.explain(violation, run.source) for violation in found)
                outcomes[run.name].findings[guideline.name] = _shortest(explained)
        if is_abridged:
            abridged.add(guideline.name)
    trusted = taken_on_trust(runs.signatures)
    return Conclusions(outcomes, trusted, abridged, typed.inference.bounds.scale)


def joined(parts: Iterable[Conclusions]) -> Conclusions:
    """Several parts may start the same task, or make the same component."""
    whole = Conclusions({}, set(), set(), Scale.WHOLE)
    for part in parts:
        whole.trusted |= part.trusted
        whole.abridged |= part.abridged
        for name, new in part.outcomes.items():
            old = whole.outcomes.get(name)
            whole.outcomes[name] = _both(old, new) if old else new
    return whole


def _both(one: Outcome, other: Outcome) -> Outcome:
    findings = {
        name: _shortest([*one.findings.get(name, ()), *other.findings.get(name, ())])
        for name in one.findings | other.findings
    }
    reasons = sorted(filter(None, (one.reason, other.reason)), key=OUT_OF_TIME.__ne__)
    return Outcome(next(iter(reasons), None), findings)


def _shortest(found: Iterable[Explained]) -> list[Explained]:
    """One for each kind and place: that with the fewest steps."""
    ordered = sorted(
        found, key=lambda e: len(e.finding.prefix) + len(e.finding.cycle), reverse=True
    )
    shortest = {(each.place, each.finding.kind): each for each in ordered}
    return sorted(
        shortest.values(), key=lambda e: (e.finding.location.file, *e.place[1:], e.finding.kind)
    )
