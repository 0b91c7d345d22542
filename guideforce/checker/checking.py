"""The main job: a verdict for each guideline and entry."""

from msgspec.structs import replace

from guideforce.checker.assumptions import assumptions
from guideforce.checker.describing import describe
from guideforce.checker.explaining import Explained, Explainer
from guideforce.checker.fingerprints import fingerprints
from guideforce.checker.judging import Judged, judged
from guideforce.checker.options import Options, Progress
from guideforce.checker.roots import Run, Runs
from guideforce.checker.unseen import damaged_results, unseen_assumptions, unseen_warnings
from guideforce.checker.workspace import Workspace, open_workspace
from guideforce.guideline.model import Guideline
from guideforce.guideline.patterns import Pattern
from guideforce.inference.bounds import Scale
from guideforce.inference.signatures import Signature
from guideforce.link.classes import World
from guideforce.report.model import Report, Result, Verdict
from guideforce.witness.descent import Violation

_ABRIDGED = (
    "many entries reach the same faults, so each lists only its nearest ones;"
    " name an entry with --entry to see more of its own"
)
_SKETCHED = {
    Scale.CROWDED: (
        "full precision took too much work, so the methods that are far from every event were only"
        " sketched; that can add false alarms, which a higher --effort or fewer entries may avoid"
    ),
    Scale.SWAMPED: (
        "what the guidelines follow reaches much of the program, so nearly all its methods were"
        " only sketched; expect many false alarms, and try a higher --effort or fewer entries"
    ),
}


def run_check(options: Options) -> Report:
    with open_workspace(options) as workspace:
        groups: dict[tuple[tuple[Pattern, ...], bool], list[Guideline]] = {}
        for guideline in options.guidelines:
            key = options.entries or guideline.entries, guideline.proves_loops
            groups.setdefault(key, []).append(guideline)
        plans = [(workspace.entries.plan(entries), group) for (entries, _), group in groups.items()]
        results = list(damaged_results(workspace, options))
        signatures: list[Signature] = []
        worlds: list[World] = []
        for plan, group in plans:
            typed = workspace.infer(group, plan)
            runs = Runs(typed, workspace.classes, workspace.loader.damaged)
            listed = runs.all()
            if scale := typed.inference.bounds.scale:
                workspace.warnings.append(_SKETCHED[scale])
            options.progress("Judging", 0, None)
            roots = [root for run in listed if not run.is_unfinished for root in run.roots]
            for each in judged(group, typed, roots):
                kind = 1 << group.index(each.guideline)
                results += _results(each, kind, listed, options.progress)
                if each.is_abridged:
                    workspace.warnings.append(f"{each.guideline.name}: {_ABRIDGED}")
            signatures += runs.signatures
            worlds.append(plan.world)
        return Report(
            results=tuple(sorted(results, key=lambda result: (result.guideline, result.entry))),
            assumptions=(
                *assumptions(options.guidelines, worlds, signatures),
                *unseen_assumptions(workspace),
            ),
            warnings=_warnings(workspace),
            guidelines=tuple(map(describe, options.guidelines)),
        )


def _results(outcome: Judged, kind: int, runs: list[Run], progress: Progress) -> list[Result]:
    guideline, violations, _ = outcome
    explainer = Explainer(guideline, kind)
    explained: list[list[Explained]] = []
    for run in runs:
        progress(f"Explaining {guideline.name}", len(explained), len(runs))
        explained.append(_findings(violations, explainer, run))
    names = iter(fingerprints(guideline.name, [each for found in explained for each in found]))
    results = []
    for run, found in zip(runs, explained, strict=True):
        findings = tuple(replace(each.finding, fingerprint=next(names)) for each in found)
        verdict: Verdict = "violates" if findings else "inconclusive" if run.reason else "adheres"
        results.append(Result(guideline.name, run.name, verdict, findings, run.reason))
    return results


def _findings(
    violations: dict[Signature, list[Violation]], explainer: Explainer, run: Run
) -> list[Explained]:
    """One for each kind and place: that with the fewest steps."""
    if run.is_unfinished:
        return []
    found = [explainer.explain(v, run.source) for root in run.roots for v in violations[root]]
    found.sort(key=lambda each: len(each.finding.prefix) + len(each.finding.cycle), reverse=True)
    shortest = {(each.place, each.finding.kind): each for each in found}
    return sorted(
        shortest.values(), key=lambda e: (e.finding.location.file, *e.place[1:], e.finding.kind)
    )


def _warnings(workspace: Workspace) -> tuple[str, ...]:
    unseen = unseen_warnings(workspace)
    return tuple(dict.fromkeys([*workspace.loader.warnings, *workspace.warnings, *unseen]))
