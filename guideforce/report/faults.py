"""Findings as a reader counts them: one for each fault, however many entries reach it."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from guideforce.report.model import Finding, GuidelineInfo, Kind, Report, Result

_MOST_TELLING_FIRST: tuple[Kind, ...] = ("forbidden", "unfinished", "infinite", "silent")


class _Sighting(NamedTuple):
    finding: Finding
    entry: str


@dataclass(frozen=True)
class Fault:
    guideline: GuidelineInfo
    findings: list[Finding]
    """One of each kind that has this place: traced ones first, and then the most telling."""
    entries: list[str]
    """The first is where the steps of the first finding start."""
    unmodelled: frozenset[str]
    """The library methods behind its guesses, from whichever entry."""

    @property
    def lead(self) -> Finding:
        return self.findings[0]

    @property
    def is_possible(self) -> bool:
        """Whether none of its findings is traced."""
        return self.lead.certainty == "possible"


def faults_in(report: Report, results: Iterable[Result] | None = None) -> list[Fault]:
    """Traced faults first, and then by guideline, file and line.

    Two findings of one kind on one line stay two faults.
    """
    guidelines = {each.name: each for each in report.guidelines}
    sightings: dict[tuple[str, str, str], list[_Sighting]] = {}
    for result in report.results if results is None else results:
        for finding in result.findings:
            identity = result.guideline, finding.fingerprint, finding.status
            sightings.setdefault(identity, []).append(_Sighting(finding, result.entry))
    places: dict[tuple[str, object], list[list[_Sighting]]] = {}
    seen: Counter[object] = Counter()
    for (name, *_), found in sorted(sightings.items(), key=lambda item: _rank(item[1][0].finding)):
        found.sort(key=_clarity)
        finding = found[0].finding
        place = name, finding.location, finding.status
        seen[place, finding.kind] += 1
        places.setdefault((name, (place, seen[place, finding.kind])), []).append(found)
    faults = (_fault(guidelines[name], kinds) for (name, _), kinds in places.items())
    return sorted(faults, key=_position)


def _fault(guideline: GuidelineInfo, kinds: list[list[_Sighting]]) -> Fault:
    kinds = sorted(kinds, key=lambda found: found[0].finding.certainty == "possible")
    sightings = [each for found in kinds for each in found]
    return Fault(
        guideline,
        [found[0].finding for found in kinds],
        list(dict.fromkeys(each.entry for each in sightings)),
        frozenset(method for each in sightings for method in each.finding.unmodelled),
    )


def _clarity(sighting: _Sighting) -> tuple[bool, int]:
    """A traced path is shown before a possible one, however much shorter that is."""
    finding = sighting.finding
    return finding.certainty == "possible", len(finding.prefix) + len(finding.cycle)


def _rank(finding: Finding) -> int:
    return _MOST_TELLING_FIRST.index(finding.kind)


def _position(fault: Fault) -> tuple[bool, str, str, int]:
    location = fault.lead.location
    return fault.is_possible, fault.guideline.name, location.file, location.line or 0


def claim_of(finding: Finding) -> str:
    """The message, and for a possible finding what it rests on, in one line."""
    if finding.certainty == "traced":
        return finding.message
    if not finding.guesses:
        return f"{finding.message} (a guess)"
    first, *others = finding.guesses
    more = f"; and {len(others)} more" if others else ""
    return f"{finding.message} (guess: {first}{more})"


def trace_of(finding: Finding) -> str:
    if finding.kind == "silent":
        return f"{finding.trace}, then silence" if finding.trace else "silence"
    return finding.trace or "no events"
