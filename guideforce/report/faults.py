"""Findings as a reader counts them: one for each fault, however many entries reach it."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from guideforce.report.model import Finding, GuidelineInfo, Kind, Report, Result

_MOST_TELLING_FIRST: tuple[Kind, ...] = ("forbidden", "unfinished", "infinite", "silent")


@dataclass
class Fault:
    guideline: GuidelineInfo
    findings: list[Finding] = field(default_factory=list)
    """One of each kind that has this place, the most telling first."""
    entries: list[str] = field(default_factory=list)
    """The first is where the steps of the first finding start."""

    @property
    def lead(self) -> Finding:
        return self.findings[0]


def faults_in(report: Report, results: Iterable[Result] | None = None) -> list[Fault]:
    """By guideline, file and line. Two findings of one kind on one line stay two faults."""
    guidelines = {each.name: each for each in report.guidelines}
    sightings: dict[tuple[str, str, str], list[tuple[Finding, str]]] = {}
    for result in report.results if results is None else results:
        for finding in result.findings:
            identity = result.guideline, finding.fingerprint, finding.status
            sightings.setdefault(identity, []).append((finding, result.entry))
    faults: dict[object, Fault] = {}
    seen: Counter[object] = Counter()
    for (name, *_), found in sorted(sightings.items(), key=lambda item: _rank(item[1][0][0])):
        found.sort(key=lambda each: len(each[0].prefix) + len(each[0].cycle))
        finding = found[0][0]
        place = name, finding.location, finding.status
        seen[place, finding.kind] += 1
        fault = faults.setdefault((place, seen[place, finding.kind]), Fault(guidelines[name]))
        fault.findings.append(finding)
        fault.entries = list(dict.fromkeys([*fault.entries, *(entry for _, entry in found)]))
    return sorted(faults.values(), key=_position)


def _rank(finding: Finding) -> int:
    return _MOST_TELLING_FIRST.index(finding.kind)


def _position(fault: Fault) -> tuple[str, str, int]:
    return fault.guideline.name, fault.lead.location.file, fault.lead.location.line or 0


def trace_of(finding: Finding) -> str:
    if finding.kind == "silent":
        return f"{finding.trace}, then silence" if finding.trace else "silence"
    return finding.trace or "no events"
