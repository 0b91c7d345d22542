"""The report as JUnit XML, in Surefire's dialect: a test for each guideline and entry."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from guideforce.report.escaping import printable
from guideforce.report.faults import faults_in
from guideforce.report.model import Report, Result
from guideforce.report.sources import Sources
from guideforce.report.styles import painted
from guideforce.report.summary import counted, remarks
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
    return [
        ("baselined", str(report.baselined)),
        ("suppressed", str(report.suppressed)),
        *((f"{k}.{n}", text) for k, texts in lists.items() for n, text in enumerate(texts, 1)),
    ]


def _add_outcome(case: Element, report: Report, result: Result, sources: Sources) -> None:
    faults = faults_in(report, [result])
    if new := [fault for fault in faults if fault.lead.status == "new"]:
        more = f" (and {counted(len(new) - 1, 'other fault')})" if new[1:] else ""
        failure = _add(case, "failure", message=new[0].lead.message + more, type=result.guideline)
        failure.text = "\n".join(painted(fault_lines(fault, sources)) for fault in new)
    elif result.reason or result.verdict == "inconclusive":
        error = _add(case, "error", message=result.reason or "", type="inconclusive")
        error.text = printable(f"inconclusive: {result.reason}")
    elif faults:
        reasons = (": ".join(filter(None, [f.lead.status, f.lead.justification])) for f in faults)
        _add(case, "skipped", message="; ".join(dict.fromkeys(reasons)))


def _add(parent: Element, tag: str, **attributes: str) -> Element:
    """XML has no way to write most control characters."""
    return SubElement(parent, tag, {name: printable(text) for name, text in attributes.items()})
