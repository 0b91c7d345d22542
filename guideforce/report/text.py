"""The report as people read it in a terminal."""

from collections.abc import Iterator, Sequence

from guideforce.report.excerpt import Excerpt
from guideforce.report.faults import Fault, claim_of, faults_in, trace_of
from guideforce.report.model import Finding, Location, Report, Result
from guideforce.report.names import place_name
from guideforce.report.sources import Sources
from guideforce.report.styles import Line, painted
from guideforce.report.summary import Tally, by_reason, fault_count, headings, remarks, tallies

_MOST_NAMED = 3
_MOST_EVENTS = 24
_COLUMN_STYLES = ("good", "error", "warning", "error", "error", "warning")


def render_text(
    report: Report, sources: Sources, *, colour: bool = False, verbose: bool = False
) -> str:
    """A possible fault has one line, unless `verbose` is set."""
    faults = faults_in(report)
    new = [fault for fault in faults if fault.lead.status == "new"]
    totals = tallies(report, faults)
    blocks = [
        *(fault_lines(fault, sources) for fault in new if verbose or not fault.is_possible),
        (_one_line(fault, sources) for fault in new if fault.is_possible and not verbose),
        *(_inconclusive(reason, results) for reason, results in by_reason(report).items()),
        _assumptions(report),
        _table(totals),
        _certainties(report, new, totals, verbose=verbose),
        ([remark] for remark in remarks(report)),
    ]
    return "\n".join(filter(None, (painted(block, colour=colour) for block in blocks)))


def fault_lines(fault: Fault, sources: Sources) -> Iterator[Line]:
    guideline, finding = fault.guideline, fault.lead
    excerpt = Excerpt(finding, guideline.severity, sources)
    yield [_label(fault), ("strong", f": {finding.message}")]
    yield [excerpt.gutter, ("frame", "--> "), _place(finding.location, sources)]
    yield [excerpt.gutter, ("frame", " |")]
    yield from excerpt.lines()
    yield [excerpt.gutter, ("frame", " |")]
    notes = [
        *(("guess", guess) for guess in finding.guesses),
        ("trace", _trace(finding)),
        ("rule", guideline.description or guideline.rule),
        *(("also", f"{claim_of(f)} (trace: {_trace(f)})") for f in fault.findings[1:]),
    ]
    for title, text in notes:
        yield _note(excerpt.gutter, title, text)
    yield from _entries(excerpt.gutter, fault.entries)


def _one_line(fault: Fault, sources: Sources) -> Line:
    return [_label(fault), f": {_place(fault.lead.location, sources)}: {claim_of(fault.lead)}"]


def _label(fault: Fault) -> tuple[str, str]:
    name, severity = fault.guideline.name, fault.guideline.severity
    if fault.is_possible:
        return "warning", f"possible[{name}]"
    return severity, f"{severity}[{name}]"


def _place(location: Location, sources: Sources) -> str:
    path = sources.path(location.file)
    if location.line:
        return f"{path}:{location.line}"
    return f"{path}, in {place_name(location.class_name, location.method)}"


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
    first, *others = headings(rows)
    width = max(map(len, [first, *(row.guideline for row in rows)]))
    yield [("strong", "  ".join([first.ljust(width), *others]))]
    for row in rows:
        cells = zip(row[1:], others, _COLUMN_STYLES, strict=False)
        yield [
            row.guideline.ljust(width),
            *((style if n else "faint", f"  {n:>{len(heading)}}") for n, heading, style in cells),
        ]


def _certainties(
    report: Report, new: Sequence[Fault], totals: Sequence[Tally], *, verbose: bool
) -> Iterator[Line]:
    """Whether the possible faults fail the build, and how to learn more about them."""
    if not (possible := [fault for fault in new if fault.is_possible]):
        return
    yield [("strong", fault_count(totals))]
    if report.fail_on == "traced":
        yield _note(" ", "note", "a possible fault rests on a guess, and does not fail the build")
    else:
        text = "a possible fault rests on a guess; with --fail-on traced it does not fail the build"
        yield _note(" ", "note", text)
    if not verbose:
        yield _note(" ", "help", "--verbose shows the path of each")
    if any(fault.unmodelled for fault in possible):
        yield _note(" ", "help", "'guideforce models suggest' lists the library methods to model")
