"""Runs a batch on the JVM, checks it, and compares the two."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from guideforce.api import options
from guideforce.checker.judging import judge_for
from guideforce.checker.roots import Runs
from guideforce.checker.workspace import open_workspace
from tests.soak.jvm import RUNTIME
from tests.soak.membership import missing_traces
from tests.soak.verdicts import faults, unreported

_STORES_A_LEASE = re.compile(r"(sharedLease|\.lease) = ")
"""A known gap, which is counted apart: such a subject may be taken to outlive the run."""


class Miss(NamedTuple):
    program: str
    guideline: str
    what: str


class Outcome(NamedTuple):
    misses: list[Miss]
    counts: Counter[str]


class _TooManySignatures(Exception):
    pass


def examine(jvm, batch):
    """With coarse bounds, all programs' streams can run together. Such a batch is split."""
    try:
        return _examine(jvm, batch)
    except _TooManySignatures:
        halves = (batch._replace(programs=batch.programs[start::2]) for start in (0, 1))
        first, second = (examine(jvm, half) for half in halves)
        return Outcome(first.misses + second.misses, first.counts + second.counts)


def _examine(jvm, batch):
    def watch(phase, done, total):
        if batch.programs[1:] and done > 2000 + 150 * len(batch.programs):
            raise _TooManySignatures

    with TemporaryDirectory() as name:
        folder = Path(name)
        recorded = jvm.record(batch.programs, folder, batch.release)
        files = [folder / f"{number}.toml" for number in range(len(batch.guidelines))]
        for file, text in zip(files, batch.guidelines, strict=True):
            file.write_text(text)
        models = RUNTIME / "probe.model"
        chosen = options(folder / "classes", files, jvm.library, batch.entries, models)
        with open_workspace(replace(chosen, bounds=batch.bounds, progress=watch)) as workspace:
            plan = workspace.entries.plan(chosen.entries)
            is_compared = any(g.name == "traces" and g.only_bans for g in chosen.guidelines)
            typed = workspace.infer(
                workspace.job(chosen.guidelines, plan, whole_traces=is_compared)
            )
            results = Runs(typed, workspace.classes, workspace.loader.damaged).all()
    endings = Counter(run.ending for runs in recorded.values() for run in runs)
    outcome = Outcome([], Counter(endings, programs=len(recorded), runs=endings.total()))
    outcome.counts["tight"] += len(recorded) * typed.inference.effort.is_tight
    roots = {r.name.split("#")[0]: r for r in results if r.roots[0] in typed.roots.values()}
    storing = {each.name for each in batch.programs if _STORES_A_LEASE.search(str(each))}
    for guideline in chosen.guidelines:
        judge = judge_for(guideline, typed)
        for name, runs in recorded.items():
            assert not roots[name].reason, f"{name}: {roots[name].reason}"
            (root,) = roots[name].roots
            stores = guideline.name == "leases" and name in storing
            misses = _compare(guideline, judge, root, runs, outcome.counts, stores=stores)
            outcome.misses.extend(Miss(name, guideline.name, what) for what in misses)
    return outcome


def _compare(guideline, judge, root, runs, counts, *, stores):
    found, violations = faults(guideline, runs), judge.violations([root])[root]
    counts.update(verdicts=1, alarms=bool(violations), unconfirmed=bool(violations and not found))
    for fault in unreported(found, violations):
        if stores and fault.kind == "unfinished":
            counts["stored"] += 1
            continue
        yield f"no finding for a fault of the kind {fault.kind}, at line {fault.line or '?'}"
    if guideline.name == "traces":
        yield from missing_traces(guideline, root, runs)
