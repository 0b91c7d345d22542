"""The report as one HTML file. The page draws only what is on screen, from the data in it."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, StrictUndefined
from msgspec import to_builtins

from guideforce.automata.drawing import as_svg
from guideforce.names import package_of
from guideforce.report.escaping import printable
from guideforce.report.faults import Fault, faults_in, trace_of
from guideforce.report.folding import shown_steps
from guideforce.report.json import Json
from guideforce.report.model import Finding, GuidelineInfo, Report, Step
from guideforce.report.sources import Sources
from guideforce.report.summary import Tally, fault_count, headings, remarks, tallies

_PAGE = Path(__file__).with_name("page")
_MOST_STEPS = 300
_MOST_ENTRIES = 20
_CONTEXT = 6
_LONGEST_LINE = 300
_INCOMPLETE = 3


def render_html(report: Report, sources: Sources) -> str:
    faults = faults_in(report)
    steps: dict[Step, int] = {}
    rows = [*(_fault(fault, steps) for fault in faults), *_other_results(report)]
    data = {
        "rows": rows,
        "steps": to_builtins(list(steps)),
        "files": _files(list(steps), sources),
        "guidelines": {each.name: _guideline(each) for each in report.guidelines},
    }
    script, style = (_read(name) for name in ("report.js", "report.css"))
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    environment.filters["printable"] = printable
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    totals = tallies(report, faults)
    page = environment.from_string(_read("report.html")).render(
        report=report,
        headline=_headline(report, totals),
        tallies=totals,
        headings=headings(totals),
        remarks=list(remarks(report)),
        pictures=_pictures(faults),
        data=_printable(data),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
        style=style,
    )
    return page + "\n"


def _read(name: str) -> str:
    return (_PAGE / name).read_text(encoding="utf-8")


def _headline(report: Report, totals: Sequence[Tally]) -> str:
    if any(each.faults for each in totals):
        is_incomplete = report.exit_status == _INCOMPLETE
        return f"Inconclusive; {fault_count(totals)}" if is_incomplete else fault_count(totals)
    if report.exit_status:
        return "Inconclusive"
    return "Every entry adheres" if report.verdict == "adheres" else "No new faults"


def _fault(fault: Fault, steps: dict[Step, int]) -> Json:
    finding = fault.lead
    return {
        "guideline": fault.guideline.name,
        "verdict": "violates" if finding.status == "new" else finding.status,
        "certainty": finding.certainty,
        "package": package_of(finding.location.class_name),
        "title": finding.message,
        "file": finding.location.file,
        "line": finding.location.line,
        "note": finding.justification,
        "entries": fault.entries[:_MOST_ENTRIES],
        "entryCount": len(fault.entries),
        "paths": [_path(each, steps) for each in fault.findings],
    }


def _path(finding: Finding, numbers: dict[Step, int]) -> Json:
    """A step is written once, however many paths take it."""
    steps, shown = [*finding.prefix, *finding.cycle], shown_steps(finding, _MOST_STEPS)
    return {
        "kind": finding.kind,
        "message": finding.message,
        "certainty": finding.certainty,
        "guesses": finding.guesses,
        "trace": trace_of(finding),
        "steps": [numbers.setdefault(steps[index], len(numbers)) for index in shown],
        "cycleStart": sum(index < len(finding.prefix) for index in shown),
        "leftOut": len(steps) - len(shown),
    }


def _other_results(report: Report) -> Iterator[Json]:
    """The entries that are incomplete, and then those that adhere."""
    others = (result for result in report.results if result.reason or not result.findings)
    for result in sorted(others, key=lambda each: each.verdict == "adheres"):
        yield {
            "guideline": result.guideline,
            "verdict": "adheres" if result.verdict == "adheres" else "inconclusive",
            "package": package_of(result.entry.partition("#")[0]),
            "title": result.entry,
            "note": result.reason,
        }


def _files(steps: Sequence[Step], sources: Sources) -> Json:
    """Only the lines near a step are copied into the report."""
    near: dict[str, set[int]] = {}
    for step in steps:
        lines = near.setdefault(step.file, set())
        if step.line and sources.line(step.file, step.line):
            last = min(step.line + _CONTEXT, sources.length(step.file))
            lines.update(range(max(1, step.line - _CONTEXT), last + 1))
    return {
        file: {
            "path": sources.path(file),
            "lines": {str(n): sources.line(file, n)[:_LONGEST_LINE] for n in sorted(lines)},
        }
        for file, lines in near.items()
    }


def _guideline(guideline: GuidelineInfo) -> Json:
    return {
        "description": guideline.description,
        "rule": guideline.rule,
        "help": [" ".join(paragraph.split()) for paragraph in guideline.help.split("\n\n")],
        "cwe": guideline.cwe,
        "states": guideline.automaton.states,
        "initial": guideline.automaton.initial,
    }


def _pictures(faults: Sequence[Fault]) -> dict[str, str]:
    dots = {fault.guideline.name: fault.guideline.automaton.dot for fault in faults}
    pictures = {name: as_svg(dot) for name, dot in dots.items() if dot}
    return {name: svg[svg.index("<svg") :] for name, svg in pictures.items()}


def _printable(value: object) -> object:
    match value:
        case str():
            return printable(value)
        case dict():
            return {printable(key): _printable(each) for key, each in value.items()}
        case list() | tuple():
            return list(map(_printable, value))
    return value
