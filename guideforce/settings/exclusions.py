"""Leaves entries and findings out of a report, and counts them. Their code is still analysed."""

from collections.abc import Sequence

from msgspec.structs import replace

from guideforce.errors import InputError
from guideforce.report.model import Report, Result
from guideforce.settings.scopes import Scope


def exclude(report: Report, scopes: Sequence[Scope]) -> Report:
    if not scopes:
        return report
    entries = {result.entry for result in report.results}
    findings = {each.fingerprint: each for result in report.results for each in result.findings}
    dropped_entries: set[str] = set()
    dropped_findings: set[str] = set()
    warnings = []
    for scope in scopes:
        own_entries = set(filter(scope.holds_entry, entries))
        own_findings = {name for name, finding in findings.items() if scope.holds(finding)}
        if not own_entries and not own_findings:
            warnings.append(f"{scope.pattern.where}: '{scope}' excludes no entry and no finding")
        dropped_entries |= own_entries
        dropped_findings |= own_findings
    if dropped_entries == entries:
        raise InputError(
            f"{scopes[0].pattern.where}: every entry is excluded, so nothing is checked;"
            " narrow the patterns of 'exclude'"
        )
    results = tuple(
        rest
        for result in report.results
        if result.entry not in dropped_entries and (rest := _without(result, dropped_findings))
    )
    shown = {each.fingerprint for result in results for each in result.findings}
    return replace(
        report,
        results=results,
        warnings=(*report.warnings, *warnings),
        excluded_entries=len(dropped_entries),
        excluded_findings=len(findings) - len(shown),
    )


def _without(result: Result, fingerprints: set[str]) -> Result | None:
    """A result that loses all its findings does not adhere, so it goes with them."""
    findings = tuple(each for each in result.findings if each.fingerprint not in fingerprints)
    if findings or not result.findings:
        return replace(result, findings=findings)
    return replace(result, verdict="inconclusive", findings=()) if result.reason else None
