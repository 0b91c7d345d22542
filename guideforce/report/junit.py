"""The report as JUnit XML, in Surefire's dialect: a test for each guideline and entry."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from guideforce.report.escaping import printable
from guideforce.report.faults import Fault, claim_of, faults_in
from guideforce.report.model import Finding, Report, Result
from guideforce.report.sources import Sources
from guideforce.report.styles import painted
from guideforce.report.summary import counted, remarks, tallies
from guideforce.report.text import fault_lines

_TOTALS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render_junit(report: Report, sources: Sources) -> str:
    suite = Element("testsuite", name="GuideForce", time="0", tests=str(len(report.results)))
    properties = SubElement(suite, "properties")
    for name, value in _properties(report):
        _add(properties, "property", name=name, value=value)
    for result in report.results:
        owner, _, method = result.entry.partition("#")
        name = f"{method} [{result.guideline}]"
        case = _add(suite, "testcase", name=name, classname=owner, time="0")
        _add_outcome(case, report, result, sources)
    for total, tag in _TOTALS.items():
        suite.set(total, str(len(suite.findall(f"testcase/{tag}"))))
    indent(suite)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(suite, encoding="unicode")}\n'


def _properties(report: Report) -> list[tuple[str, str]]:
    lists = {"assumption": report.assumptions, "warning": report.warnings}
    lists["remark"] = tuple(remarks(report))
    totals = tallies(report, faults_in(report))
    return [
        ("fail_on", report.fail_on),
        ("traced", str(sum(each.traced for each in totals))),
        ("possible", str(sum(each.possible for each in totals))),
        ("baselined", str(report.baselined)),
        ("suppressed", str(report.suppressed)),
        *((f"{k}.{n}", text) for k, texts in lists.items() for n, text in enumerate(texts, 1)),
    ]


def _add_outcome(case: Element, report: Report, result: Result, sources: Sources) -> None:
    """A test fails exactly if its entry fails the build. Other new faults are its output."""
    faults = faults_in(report, [result])
    if failing := [fault for fault in faults if report.fails(fault.lead)]:
        more = f" (and {counted(len(failing) - 1, 'other fault')})" if failing[1:] else ""
        message = claim_of(failing[0].lead) + more
        _add(case, "failure", message=message, type=result.guideline).text = _text(failing, sources)
    elif result.reason or result.verdict == "inconclusive":
        error = _add(case, "error", message=result.reason or "", type="inconclusive")
        error.text = printable(f"inconclusive: {result.reason}")
    elif faults:
        _add(case, "skipped", message="; ".join(dict.fromkeys(_excuse(f.lead) for f in faults)))
    if passing := [f for f in faults if f.lead.status == "new" and not report.fails(f.lead)]:
        _add(case, "system-out").text = _text(passing, sources)


def _text(faults: Sequence[Fault], sources: Sources) -> str:
    return "\n".join(painted(fault_lines(fault, sources)) for fault in faults)


def _excuse(finding: Finding) -> str:
    """Why it does not fail the build."""
    if finding.status == "new":
        return f"possible: {claim_of(finding)}"
    return ": ".join(filter(None, [finding.status, finding.justification]))


def _add(parent: Element, tag: str, **attributes: str) -> Element:
    """XML has no way to write most control characters."""
    return SubElement(parent, tag, {name: printable(text) for name, text in attributes.items()})
