"""The report as SARIF 2.1.0, within the limits of GitHub code scanning."""

import re
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path
from urllib.parse import quote

from guideforce.report.escaping import printable
from guideforce.report.faults import Fault, claim_of, faults_in, trace_of
from guideforce.report.folding import shown_steps
from guideforce.report.json import Json, as_json
from guideforce.report.model import Finding, GuidelineInfo, Report, Step
from guideforce.report.sources import Sources
from guideforce.report.summary import by_reason, remarks

MOST_RESULTS = 25_000
_MOST_STEPS = 249
"""For each of up to four flows, as GitHub shows 1,000 steps of a result."""
_MOST_TAGS = 10
_MOST_ENTRIES = 20
_LONGEST_DESCRIPTION = 1024
_SECURITY_SEVERITIES = {"error": "8.0", "warning": "5.0", "note": "2.0"}
_LEVELS_IF_POSSIBLE = {"error": "warning", "warning": "note", "note": "note"}


def render_sarif(report: Report, sources: Sources) -> str:
    faults = sorted(faults_in(report), key=_urgency)
    indices = {guideline.name: index for index, guideline in enumerate(report.guidelines)}
    driver = {
        "name": "GuideForce",
        "version": version("guideforce"),
        "rules": [_rule(guideline) for guideline in report.guidelines],
    }
    invocation = {
        "executionSuccessful": True,
        "exitCode": report.exit_status,
        "toolExecutionNotifications": list(_notifications(report, len(faults))),
    }
    run = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "results": [_result(f, indices[f.guideline.name], sources) for f in faults[:MOST_RESULTS]],
        "properties": {
            "assumptions": report.assumptions,
            "baselined": report.baselined,
            "suppressed": report.suppressed,
            "failOn": report.fail_on,
        },
    }
    schema = "https://json.schemastore.org/sarif-2.1.0.json"
    return as_json({"$schema": schema, "version": "2.1.0", "runs": [run]})


def _urgency(fault: Fault) -> tuple[bool, bool, int]:
    severity = list(_SECURITY_SEVERITIES).index(fault.guideline.severity)
    return fault.lead.status != "new", fault.is_possible, severity


def _rule(guideline: GuidelineInfo) -> Json:
    description = guideline.description or guideline.rule
    advice = guideline.help or description
    properties: Json = {"problem.severity": guideline.severity.replace("note", "recommendation")}
    if guideline.cwe:
        tags = dict.fromkeys(["security", *(f"external/cwe/cwe-{n:03}" for n in guideline.cwe)])
        properties["tags"] = list(tags)[:_MOST_TAGS]
        properties["security-severity"] = _SECURITY_SEVERITIES[guideline.severity]
    return {
        "id": guideline.name,
        "shortDescription": {"text": description[:_LONGEST_DESCRIPTION]},
        "fullDescription": {"text": description[:_LONGEST_DESCRIPTION]},
        "help": {
            "text": f"{advice}\n\nRule: {guideline.rule}",
            "markdown": f"{advice}\n\nRule:\n\n    {printable(guideline.rule)}",
        },
        "defaultConfiguration": {"level": guideline.severity},
        "properties": properties,
    }


def _result(fault: Fault, rule: int, sources: Sources) -> Json:
    finding, location = fault.lead, fault.lead.location
    method = {"fullyQualifiedName": f"{location.class_name}.{location.method}", "kind": "member"}
    physical = _location(location.file, location.line, sources)
    severity = fault.guideline.severity
    result: Json = {
        "ruleId": fault.guideline.name,
        "ruleIndex": rule,
        "level": _LEVELS_IF_POSSIBLE[severity] if fault.is_possible else severity,
        "message": _message(". Also: ".join(map(claim_of, fault.findings))),
        "locations": [{**physical, "logicalLocations": [method]}],
        "partialFingerprints": {
            "guideforce/v1": finding.fingerprint,
            "primaryLocationLineHash": f"{finding.fingerprint}:1",
        },
        "codeFlows": [_flow(each, sources) for each in fault.findings if each.prefix or each.cycle],
        "properties": {
            "kind": finding.kind,
            "certainty": finding.certainty,
            "guesses": finding.guesses,
            "unmodelled": finding.unmodelled,
            "entries": fault.entries[:_MOST_ENTRIES],
            "entryCount": len(fault.entries),
        },
    }
    if finding.status == "baselined":
        result["baselineState"] = "unchanged"
    if finding.status != "new":
        justification = finding.justification or "It is in the baseline."
        result["suppressions"] = [{"kind": "external", "justification": justification}]
    return result


def _flow(finding: Finding, sources: Sources) -> Json:
    steps = [*finding.prefix, *finding.cycle]
    locations = [
        _step(steps[index], index >= len(finding.prefix), sources)
        for index in shown_steps(finding, _MOST_STEPS)
    ]
    return {
        "message": _message(f"trace: {trace_of(finding)}"),
        "threadFlows": [{"locations": locations}],
        "properties": {"certainty": finding.certainty, "guesses": finding.guesses},
    }


def _step(step: Step, repeats: bool, sources: Sources) -> Json:
    text = f"{step.event}: {step.message}" if step.event else step.message
    text = f"{text} (guess)" if step.guess else text
    message = _message(f"(repeats for ever) {text}" if repeats else text)
    location: Json = {
        "location": {**_location(step.file, step.line, sources), "message": message},
        "importance": "essential" if step.event or step.at_fault or step.guess else "important",
    }
    if step.guess:
        location["properties"] = {"guess": True}
    return location


def _location(file: str, line: int | None, sources: Sources) -> Json:
    """Code scanning needs a line, so without debug information it is the first."""
    artifact = {"uri": _uri(file, sources), "uriBaseId": "%SRCROOT%"}
    return {"physicalLocation": {"artifactLocation": artifact, "region": {"startLine": line or 1}}}


def _uri(file: str, sources: Sources) -> str:
    """Below the current folder if the source is there, and else below its source root."""
    path = sources.path(file)
    is_outside = Path(path).is_absolute() or path.startswith("../")
    parts = [each for each in (file if is_outside else path).split("/") if each.strip(".")]
    return quote("/".join(parts) or "unknown", errors="backslashreplace")


def _notifications(report: Report, faults: int) -> Iterator[Json]:
    for reason, results in by_reason(report).items():
        entries = dict.fromkeys(result.entry for result in results)
        yield {
            "level": "warning",
            "message": _message(f"inconclusive: {reason}"),
            "locations": [{"logicalLocations": [{"fullyQualifiedName": e}]} for e in entries],
            "properties": {"guidelines": sorted({result.guideline for result in results})},
        }
    for warning in report.warnings:
        yield {"level": "warning", "message": _message(warning)}
    for remark in remarks(report):
        yield {"level": "note", "message": _message(remark)}
    if faults > MOST_RESULTS:
        text = f"only {MOST_RESULTS} of {faults} results are listed; --format json has them all"
        yield {"level": "warning", "message": _message(text)}


def _message(text: str) -> Json:
    """In SARIF, square brackets make a link and braces a placeholder."""
    unlinked = re.sub(r"[\\\[\]]", r"\\\g<0>", printable(text))
    return {"text": unlinked.replace("{", "{{").replace("}", "}}")}
