"""The totals and remarks that close a report, in every format."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from guideforce.report.faults import Fault
from guideforce.report.model import Report, Result


class Tally(NamedTuple):
    """Entries by verdict, and the new faults: all, and by certainty."""

    guideline: str
    adheres: int
    violates: int
    inconclusive: int
    faults: int
    traced: int
    possible: int


def tallies(report: Report, faults: Sequence[Fault]) -> list[Tally]:
    verdicts = Counter((result.guideline, result.verdict) for result in report.results)
    new = Counter((f.guideline.name, f.lead.certainty) for f in faults if f.lead.status == "new")
    return [
        Tally(
            name,
            verdicts[name, "adheres"],
            verdicts[name, "violates"],
            verdicts[name, "inconclusive"],
            new[name, "traced"] + new[name, "possible"],
            new[name, "traced"],
            new[name, "possible"],
        )
        for name in (guideline.name for guideline in report.guidelines)
    ]


def headings(rows: Sequence[Tally]) -> tuple[str, ...]:
    """The columns worth showing: where every fault is traced, `faults` says it all."""
    return Tally._fields if any(row.possible for row in rows) else Tally._fields[:-2]


def fault_count(rows: Sequence[Tally]) -> str:
    traced, possible = sum(row.traced for row in rows), sum(row.possible for row in rows)
    total = counted(traced + possible, "fault")
    return f"{total}: {traced} traced, {possible} possible" if possible else total


def by_reason(report: Report) -> dict[str, list[Result]]:
    """The results that are incomplete. That includes a violation behind which more may hide."""
    groups: dict[str, list[Result]] = {}
    for result in report.results:
        if result.reason or result.verdict == "inconclusive":
            groups.setdefault(result.reason or "the analysis did not finish", []).append(result)
    return groups


def remarks(report: Report) -> Iterator[str]:
    """What the baseline and the settings have set aside, and what in them matches nothing."""
    counts = (
        (report.baselined, "finding", "in the baseline"),
        (report.suppressed, "finding", "suppressed"),
        (report.excluded_findings, "finding", "excluded"),
        (report.excluded_entries, "entry", "excluded"),
    )
    if parts := [f"{counted(count, noun)} {how}" for count, noun, how in counts if count]:
        yield f"set aside: {', '.join(parts)}"
    yield from (f"in the baseline, but no longer found: {each}" for each in report.stale_baseline)
    yield from (f"suppresses nothing: {each}" for each in report.unused_suppressions)


def counted(count: int, noun: str) -> str:
    plural = f"{noun[:-1]}ies" if noun.endswith("y") else f"{noun}s"
    return f"{count} {noun if count == 1 else plural}"
