"""Scores an ordinary report against a key, by case and by line."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import PurePosixPath

from guideforce.evaluation.keys import Case
from guideforce.evaluation.results import Outcome, Ratio
from guideforce.names import simple_name
from guideforce.report.model import Location, Report, Result


def score(cases: Sequence[Case], report: Report) -> list[Outcome]:
    """A case has the results of its class's entries, and of the classes nested in it."""
    results: dict[str, list[Result]] = {}
    for result in report.results:
        results.setdefault(result.entry.partition("#")[0].partition("$")[0], []).append(result)
    return [_score(case, results.get(case.name, [])) for case in cases]


def _score(case: Case, results: list[Result]) -> Outcome:
    verdict = Report(results=tuple(results)).verdict if results else "missing"
    places = {finding.location for result in results for finding in result.findings}
    listed = case.bad_lines | case.good_lines
    flagged = {place.line for place in places if _is_in(place, case)}
    found, alarms = case.bad_lines & flagged, case.good_lines & flagged
    reasons = list(_verdict_reasons(case, verdict, results))
    if results and (missed := case.bad_lines - found):
        reasons.append(f"misses the bad {_lines(missed)}")
    if alarms:
        reasons.append(f"flags the good {_lines(alarms)}")
    if others := {_place(p) for p in places if p.line not in listed or not _is_in(p, case)}:
        reasons.append(f"flags {', '.join(sorted(others))}, which the key does not list")
    return Outcome(
        case.name,
        case.category,
        passes=verdict == case.published,
        passes_audited=verdict == case.audited,
        counterexamples=Ratio(int(bool(found)), int(case.audited == "violates")),
        bad_lines_found=Ratio(len(found), len(case.bad_lines)),
        good_lines_flagged=Ratio(len(alarms), len(case.good_lines)),
        reasons=tuple(reasons),
    )


def _verdict_reasons(case: Case, verdict: str, results: list[Result]) -> Iterator[str]:
    if verdict == "missing":
        yield "missing: the classes have no entry of it"
    elif verdict == "inconclusive":
        yield f"inconclusive: {next(filter(None, (each.reason for each in results)), '')}"
    elif verdict != case.audited:
        fault = "a false alarm" if verdict == "violates" else "a missed violation"
        yield fault + ", though the published key agrees with it" * (verdict == case.published)
    elif verdict != case.published:
        yield f"{verdict}, as in the audited key; the published key has '{case.published}'"


def _is_in(place: Location, case: Case) -> bool:
    """A case's helper has a file of the same name, with a letter added."""
    stem, name = PurePosixPath(place.file).stem, simple_name(case.name)
    return stem == name or (stem[:-1] == name and stem[-1].isalpha())


def _place(place: Location) -> str:
    return f"{PurePosixPath(place.file).name}:{place.line or '?'}"


def _lines(numbers: Collection[int]) -> str:
    return f"line{'s' * (len(numbers) > 1)} {', '.join(map(str, sorted(numbers)))}"
