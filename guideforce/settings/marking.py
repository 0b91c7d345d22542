"""Changes the findings of a report and leaves its verdicts as they are."""

from collections.abc import Callable

from msgspec.structs import replace

from guideforce.report.model import Finding, Report


def mark(report: Report, change: Callable[[str, Finding], Finding]) -> Report:
    """`change` gets the name of the guideline and each finding that is still new."""
    results = tuple(
        replace(
            result,
            findings=tuple(
                change(result.guideline, each) if each.status == "new" else each
                for each in result.findings
            ),
        )
        for result in report.results
    )
    statuses = list({f.fingerprint: f.status for r in results for f in r.findings}.values())
    return replace(
        report,
        results=results,
        baselined=statuses.count("baselined"),
        suppressed=statuses.count("suppressed"),
    )
