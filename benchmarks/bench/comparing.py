"""The rows of real programs: a cold run, an unchanged one, one after an edit, and the peer's."""

import shutil
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from benchmarks.bench.changing import change_one_class
from benchmarks.bench.measuring import Measured, Meter
from benchmarks.bench.scores import Scores
from benchmarks.bench.tools import PEER, run_ours, run_peer
from guideforce.report.model import Report

RUNS = ("peer", "cold", "unchanged", "changed")


@dataclass(frozen=True)
class Subject:
    classes: Path
    classpath: Sequence[Path]
    options: Sequence[str]
    has_peer: bool = True
    """The peer's detectors answer the same question."""
    score: Callable[[Report], Scores] | None = None


@dataclass
class Comparison:
    name: str
    runs: dict[str, Measured] = field(default_factory=dict)
    scores: dict[str, Scores] = field(default_factory=dict)
    """By tool."""
    report: Report | None = None
    """Of our cold run."""


def median(rounds: Sequence[Comparison]) -> Comparison:
    """Each run has its middle time and its highest memory. One that failed in any round failed."""
    runs = {}
    for name in dict.fromkeys(name for each in rounds for name in each.runs):
        measured = [each.runs[name] for each in rounds if name in each.runs]
        runs[name] = Measured(
            statistics.median(each.seconds for each in measured),
            max(each.memory or 0 for each in measured) or None,
            next((each.fault for each in measured if each.fault), None),
        )
    return replace(rounds[-1], runs=runs)


def compare(
    name: str, subject: Subject, runs: Sequence[str], meter: Meter, options: Sequence[str]
) -> Comparison:
    """Works on a copy. The runs that need a filled cache bring the cold one with them."""
    found, classes = Comparison(name), meter.log.with_name(subject.classes.name)
    (shutil.copytree if subject.classes.is_dir() else shutil.copyfile)(subject.classes, classes)
    options = [*subject.options, *options]
    reports: dict[str, Report | None] = {}
    if "peer" in runs and subject.has_peer:
        found.runs["peer"], reports[PEER] = run_peer(meter, classes, subject.classpath)
    if set(runs) - {"peer"}:
        found.runs["cold"], found.report = run_ours(meter, classes, subject.classpath, options)
        reports["GuideForce"] = found.report
    if found.report and "unchanged" in runs:
        measured, again = run_ours(meter, classes, subject.classpath, options)
        fault = measured.fault or (None if again == found.report else "another report")
        found.runs["unchanged"] = Measured(measured.seconds, measured.memory, fault)
    if found.report and "changed" in runs:
        change_one_class(classes)
        found.runs["changed"], _ = run_ours(meter, classes, subject.classpath, options)
    if subject.score:
        found.scores = {tool: subject.score(report) for tool, report in reports.items() if report}
    return found
