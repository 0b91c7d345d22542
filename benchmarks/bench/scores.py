"""Scores a report on OWASP Benchmark or Securibench Micro. An `inconclusive` is an alarm."""

import csv
import re
from collections import Counter
from collections.abc import Collection
from pathlib import Path

from msgspec.structs import replace

from guideforce.evaluation.keys import suite_cases
from guideforce.evaluation.scoring import score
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

Scores = dict[str, tuple[int, int, int, int]]
"""For each category: found, of the bad; and flagged, of the good."""


def owasp(
    key: Path, classes: Collection[str], guidelines: dict[str, str], report: Report
) -> Scores:
    """By case, over the cases that are among the classes."""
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


def _outer_class(entry: str) -> str:
    return entry.partition("#")[0].partition("$")[0]
