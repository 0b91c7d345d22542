"""Runs each of the two analysers, and reads what it finds as a report."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import msgspec

from benchmarks.artifacts import maven_jar, with_dependencies
from benchmarks.bench.measuring import Measured, Meter
from guideforce.frontend.java import java_home
from guideforce.report.model import Finding, Location, Report, Result

PEER = "FindSecBugs"
_PLUGIN = "com.h3xstream.findsecbugs:findsecbugs-plugin:1.14.0"
_SPOTBUGS = "com.github.spotbugs:spotbugs:4.9.8"
_DETECTORS = (
    "CommandInjectionDetector",
    "LdapInjectionDetector",
    "PathTraversalDetector",
    "SqlInjectionDetector",
    "TrustBoundaryViolationAttributeDetector",
    "TrustBoundaryViolationValueDetector",
    "UnvalidatedRedirectDetector",
    "XPathInjectionDetector",
    "XssServletDetector",
)
_GUIDELINES = {
    "COMMAND_INJECTION": "command-injection",
    "LDAP_INJECTION": "ldap-injection",
    "PATH_TRAVERSAL": "path-traversal",
    "SQL_INJECTION": "sql-injection",
    "TRUST_BOUNDARY": "trust-boundary",
    "UNVALIDATED_REDIRECT": "open-redirect",
    "XPATH_INJECTION": "xpath-injection",
    "XSS": "xss",
}
"""Our name for each kind of the peer's bugs, by the start of theirs."""


class Run(NamedTuple):
    measured: Measured
    report: Report | None


def run_ours(
    meter: Meter, classes: Path, classpath: Sequence[Path], options: Sequence[str | Path]
) -> Run:
    """The cache is in the meter's folder, so the first run there is cold."""
    folder = meter.log.parent
    output = folder / "report.json"
    command = [sys.executable, "-m", "guideforce", "check", classes, *options]
    command += ["-cp", os.pathsep.join(map(str, classpath)), "-f", "json", "-o", output]
    measured = meter.run(command, (0, 1, 3), {"GUIDEFORCE_CACHE_DIR": str(folder / "cache")})
    if measured.fault:
        return Run(measured, None)
    return Run(measured, msgspec.json.decode(output.read_bytes(), type=Report))


def run_peer(meter: Meter, classes: Path, classpath: Sequence[Path]) -> Run:
    plugin, output = maven_jar(_PLUGIN), meter.log.parent / "bugs.xml"
    spotbugs = os.pathsep.join(map(str, with_dependencies(_SPOTBUGS)))
    command: list[str | Path] = [java_home() / "bin" / "java", "-cp", spotbugs]
    command += ["edu.umd.cs.findbugs.FindBugs2", "-pluginList", plugin, "-low"]
    command += ["-visitors", ",".join(_DETECTORS), f"-xml={output}"]
    if classpath:
        command += ["-auxclasspath", os.pathsep.join(map(str, classpath))]
    measured = meter.run([*command, classes])
    if measured.fault:
        return Run(measured, None)
    bugs = ElementTree.parse(output).iter("BugInstance")
    return Run(measured, Report(results=tuple(map(_result, bugs))))


def _result(bug: ElementTree.Element) -> Result:
    """A bug's first line is its sink. Those that follow show where the data came from."""
    kind = bug.attrib["type"]
    guideline = next((ours for start, ours in _GUIDELINES.items() if kind.startswith(start)), kind)
    sink = bug.findall("SourceLine")[0].attrib
    line = int(sink["start"]) if "start" in sink else None
    location = Location(sink["classname"], "", sink.get("sourcepath", ""), line)
    finding = Finding("forbidden", kind, "", location, (), ())
    return Result(guideline, f"{sink['classname']}#*", "violates", (finding,))
