"""The report as people read it in a terminal."""

from collections.abc import Iterator, Sequence

from guideforce.report.excerpt import Excerpt
from guideforce.report.faults import Fault, faults_in, trace_of
from guideforce.report.model import Finding, Report, Result
from guideforce.report.names import place_name
from guideforce.report.sources import Sources
from guideforce.report.styles import Line, painted
from guideforce.report.summary import Tally, by_reason, remarks, tallies

_MOST_NAMED = 3
_MOST_EVENTS = 24
_COLUMN_STYLES = ("good", "error", "warning", "error")


def render_text(report: Report, sources: Sources, *, colour: bool = False) -> str:
    faults = faults_in(report)
    blocks = [
        *(fault_lines(fault, sources) for fault in faults if fault.lead.status == "new"),
        *(_inconclusive(reason, results) for reason, results in by_reason(report).items()),
        _assumptions(report),
        _table(tallies(report, faults)),
        ([remark] for remark in remarks(report)),
    ]
    return "\n".join(filter(None, (painted(block, colour=colour) for block in blocks)))


def fault_lines(fault: Fault, sources: Sources) -> Iterator[Line]:
    guideline, finding, location = fault.guideline, fault.lead, fault.lead.location
    excerpt = Excerpt(finding, guideline.severity, sources)
    method = place_name(location.class_name, location.method)
    place = f":{location.line}" if location.line else f", in {method}"
    yield [
        (guideline.severity, f"{guideline.severity}[{guideline.name}]"),
        ("strong", f": {finding.message}"),
    ]
    yield [excerpt.gutter, ("frame", "--> "), sources.path(location.file), place]
    yield [excerpt.gutter, ("frame", " |")]
    yield from excerpt.lines()
    yield [excerpt.gutter, ("frame", " |")]
    notes = [
        ("trace", _trace(finding)),
        ("rule", guideline.description or guideline.rule),
        *(("also", f"{f.message} (trace: {_trace(f)})") for f in fault.findings[1:]),
    ]
    for title, text in notes:
        yield _note(excerpt.gutter, title, text)
    yield from _entries(excerpt.gutter, fault.entries)


def _note(gutter: str, title: str, text: str) -> Line:
    return [gutter, ("frame", " = "), ("strong", title), f": {text}"]


def _entries(gutter: str, entries: Sequence[str]) -> Iterator[Line]:
    title = "entry" if len(entries) == 1 else f"{len(entries)} entries"
    margin = " " * len(f"{gutter} = {title}: ")
    yield _note(gutter, title, entries[0])
    yield from ([margin, entry] for entry in entries[1:_MOST_NAMED])
    if rest := entries[_MOST_NAMED:]:
        yield [margin, f"and {len(rest)} more"]


def _trace(finding: Finding) -> str:
    """A long one loses its middle, but never the bracket that opens its cycle."""
    words, half = trace_of(finding).split(" "), _MOST_EVENTS // 2
    if len(words) <= _MOST_EVENTS:
        return " ".join(words)
    opening = [f"{word} ..." for word in words[half:-half] if word.startswith("(")]
    return " ".join([*words[:half], "...", *opening, *words[-half:]])


def _inconclusive(reason: str, results: Sequence[Result]) -> Iterator[Line]:
    entries = list(dict.fromkeys(result.entry for result in results))
    yield [("warning", "inconclusive"), ("strong", f": {reason}")]
    yield _note(" ", "guidelines", ", ".join(dict.fromkeys(r.guideline for r in results)))
    yield from _entries(" ", entries)
    if any(result.findings for result in results):
        yield _note(" ", "note", "where a violation was found, there may be more")


def _assumptions(report: Report) -> Iterator[Line]:
    if any(result.verdict == "adheres" for result in report.results):
        yield [("strong", "'adheres' assumes that:")]
        yield from ([f"  - {assumption}"] for assumption in report.assumptions)


def _table(rows: Sequence[Tally]) -> Iterator[Line]:
    first, *headings = Tally._fields
    width = max(map(len, [first, *(row.guideline for row in rows)]))
    yield [("strong", "  ".join([first.ljust(width), *headings]))]
    for row in rows:
        cells = zip(row[1:], headings, _COLUMN_STYLES, strict=True)
        yield [
            row.guideline.ljust(width),
            *((style if n else "faint", f"  {n:>{len(heading)}}") for n, heading, style in cells),
        ]
