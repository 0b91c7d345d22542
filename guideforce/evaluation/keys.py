"""The right answers: the suite's are in `key.tsv`, and ours stand beside each sink."""

import csv
import re
from typing import NamedTuple

from guideforce.resources import bundled
from guideforce.textfile import read_text

_ANSWER = re.compile(r"// (violates|adheres)\b")


class Case(NamedTuple):
    name: str
    """The servlet's class."""
    category: str
    audited: str
    published: str
    bad_lines: frozenset[int]
    good_lines: frozenset[int]


def suite_cases() -> list[Case]:
    def lines(text: str) -> frozenset[int]:
        return frozenset(int(each) for each in text.split(",") if each)

    text = read_text(bundled("securibench") / "key.tsv")
    return [
        Case(
            row["class"],
            row["category"],
            row["audited"],
            row["published"],
            lines(row["bad_lines"]),
            lines(row["ok_lines"]),
        )
        for row in csv.DictReader(text.splitlines(), delimiter="\t", restval="")
    ]


def own_cases() -> list[Case]:
    cases = []
    for file in sorted((bundled("securibench") / "cases").glob("*/*.java")):
        lines: dict[str, set[int]] = {"violates": set(), "adheres": set()}
        for number, line in enumerate(read_text(file).splitlines(), 1):
            if answer := _ANSWER.search(line):
                lines[answer[1]].add(number)
        bad, good = frozenset(lines["violates"]), frozenset(lines["adheres"])
        category, verdict = file.parent.name, "violates" if bad else "adheres"
        cases.append(Case(f"cases.{category}.{file.stem}", category, verdict, verdict, bad, good))
    return cases
