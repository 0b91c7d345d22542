"""Scores a report on OWASP Benchmark, Securibench Micro or WebGoat."""

import csv
import re
from collections import Counter
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from guideforce.evaluation.keys import suite_cases
from guideforce.evaluation.scoring import score
from guideforce.guideline.catalogue import load_guidelines
from guideforce.names import simple_name
from guideforce.report.model import Report
from guideforce.textfile import read_text

TAINT = {
    "cmdi": "command-injection",
    "ldapi": "ldap-injection",
    "pathtraver": "path-traversal",
    "sqli": "sql-injection",
    "trustbound": "trust-boundary",
    "xpathi": "xpath-injection",
    "xss": "xss",
}
"""The guideline that answers for each of OWASP's categories."""
CRYPTO = {
    "crypto": "weak-cipher",
    "hash": "weak-hash",
    "securecookie": "insecure-cookie",
    "weakrand": "weak-random",
}

WEBGOAT_KEY = Path(__file__).with_name("webgoat-key.tsv")
"""The good and the bad sinks of WebGoat at its commit 7517acca. It is model-labelled."""

Scores = dict[str, tuple[int, int, int, int]]
"""For each category: found, of the bad; and flagged, of the good."""


def owasp(
    key: Path, classes: Collection[str], guidelines: dict[str, str], report: Report
) -> Scores:
    """By case, over the cases that are among the classes. An `inconclusive` is an alarm."""
    present = set(map(simple_name, classes))
    alarms = {
        (simple_name(_outer_class(result.entry)), result.guideline)
        for result in report.results
        if result.verdict != "adheres"
    }
    counts: dict[str, Counter[tuple[bool, bool]]] = {name: Counter() for name in guidelines}
    for row in csv.reader(read_text(key).splitlines()):
        if len(row) > 2 and row[0] in present and row[1] in guidelines:
            is_bad, is_flagged = row[2] == "true", (row[0], guidelines[row[1]]) in alarms
            counts[row[1]][is_bad, is_flagged] += 1
    counts["total"] = sum(counts.values(), Counter())
    return _tallied(counts)


def _tallied(counts: dict[str, Counter[tuple[bool, bool]]]) -> Scores:
    """From the counts of each pair: whether it is bad, and whether it is flagged."""
    return {
        name: (
            c[True, True],
            c[True, True] + c[True, False],
            c[False, True],
            c[False, True] + c[False, False],
        )
        for name, c in counts.items()
    }


def securibench(report: Report) -> Scores:
    """By line, with the audited key. Every line of an inconclusive case is flagged."""
    cases = suite_cases()
    # The peer names the class of the sink, which may be a case's helper: Collections11b.
    named = (replace(r, entry=re.sub(r"(?<=\d)[a-z]#", "#", r.entry)) for r in report.results)
    report = Report(results=tuple(named))
    unsure = {_outer_class(r.entry) for r in report.results if r.verdict == "inconclusive"}
    found = bad = flagged = good = 0
    for case, outcome in zip(cases, score(cases, report), strict=True):
        is_unsure = case.name in unsure
        found += len(case.bad_lines) if is_unsure else outcome.bad_lines_found.count
        flagged += len(case.good_lines) if is_unsure else outcome.good_lines_flagged.count
        bad += len(case.bad_lines)
        good += len(case.good_lines)
    return {"lines": (found, bad, flagged, good)}


class KeyedSink(NamedTuple):
    places: frozenset[tuple[str, str, int]]
    """A finding at any of these is a hit: a guideline, an outermost class and a line."""
    guideline: str
    is_bad: bool


def webgoat_sinks(key: Path = WEBGOAT_KEY) -> list[KeyedSink]:
    """Those whose weakness the group `injection` has a guideline for."""
    names = {f"CWE-{cwe}": g.name for g in load_guidelines(["injection"]) for cwe in g.cwe}
    sinks = []
    for row in csv.DictReader(read_text(key).splitlines(), delimiter="\t"):
        if name := names.get(row["cwe"]):
            lines = filter(None, [row["line"], *row["also_lines"].split(",")])
            places = frozenset((name, row["class"], int(line)) for line in lines)
            sinks.append(KeyedSink(places, name, row["label"] == "bad"))
    return sinks


def webgoat(report: Report, key: Path = WEBGOAT_KEY) -> Scores:
    """By sink. What is flagged outside the key is left to the row `precision`."""
    findings = [
        ((result.guideline, _outer_class(each.location.class_name), each.location.line), each)
        for result in report.results
        for each in result.findings
    ]
    flagged = {place for place, _ in findings}
    traced = {place for place, finding in findings if finding.certainty == "traced"}
    sinks = webgoat_sinks(key)
    counts: dict[str, Counter[tuple[bool, bool]]] = {}
    for sink in sinks:
        counts.setdefault(sink.guideline, Counter())[sink.is_bad, bool(sink.places & flagged)] += 1
    counts["total"] = sum(counts.values(), Counter())
    counts["traced only"] = Counter((sink.is_bad, bool(sink.places & traced)) for sink in sinks)
    return _tallied(counts)


def _outer_class(entry: str) -> str:
    return entry.partition("#")[0].partition("$")[0]
