"""How many of the traced faults in real programs can happen, by the labels in `labels.tsv`.

The labels are model-labelled. `real` says that the flow can happen along the path that is shown.
"""

import csv
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from benchmarks.bench.scores import webgoat_sinks
from guideforce.errors import InputError
from guideforce.report.faults import faults_in
from guideforce.report.model import Report
from guideforce.textfile import read_text

LABELS = Path(__file__).with_name("labels.tsv")
_COLUMNS = ["program", "guideline", "class", "line", "label", "reason"]
_IS_REAL = {"real": True, "false": False}


class Sink(NamedTuple):
    program: str
    guideline: str
    class_name: str
    """The outermost one, which names the source file."""
    line: int


class Precision(NamedTuple):
    program: str
    possible: int
    real: int
    false: int
    unlabelled: list[Sink]
    """These three share out the traced faults."""

    @property
    def traced(self) -> int:
        return self.real + self.false + len(self.unlabelled)


def read_labels(path: Path = LABELS) -> dict[Sink, bool]:
    """Whether each is real. A row whose label is empty is yet to be judged."""
    rows = csv.reader(read_text(path).splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)
    if next(rows, None) != _COLUMNS:
        raise InputError(f"{path}:1: expected the columns {', '.join(_COLUMNS)}")
    labels: dict[Sink, bool] = {}
    for number, row in enumerate(rows, 2):
        match row:
            case [] | [_, _, _, _] | [_, _, _, _, "", *_]:
                continue
            case [program, rule, name, line, "real" | "false" as label, _] if line.isdecimal():
                sink = _sink(program, rule, name, int(line))
                if labels.setdefault(sink, _IS_REAL[label]) != _IS_REAL[label]:
                    raise InputError(f"{path}:{number}: an earlier row has the other label")
            case _:
                raise InputError(
                    f"{path}:{number}: expected six columns, with a line number and real or false"
                )
    return labels


def webgoat_labels() -> dict[Sink, bool]:
    """WebGoat's key has judged most of its sinks."""
    return {Sink("webgoat", *at): sink.is_bad for sink in webgoat_sinks() for at in sink.places}


def precision(program: str, report: Report, labels: Mapping[Sink, bool]) -> Precision:
    faults = faults_in(report)
    places = [(each.guideline.name, each.lead.location) for each in faults if not each.is_possible]
    traced = [_sink(program, name, at.class_name, at.line or 0) for name, at in places]
    judged = [labels[each] for each in traced if each in labels]
    unlabelled = [each for each in traced if each not in labels]
    return Precision(
        program, len(faults) - len(traced), judged.count(True), judged.count(False), unlabelled
    )


def _sink(program: str, guideline: str, class_name: str, line: int) -> Sink:
    return Sink(program, guideline, class_name.partition("$")[0], line)


def unlabelled_rows(found: Iterable[Precision]) -> str:
    """In the form of `labels.tsv`, to be filled in."""
    sinks = dict.fromkeys(sink for each in found for sink in each.unlabelled)
    rows = [_COLUMNS, *([*map(str, sink), "", ""] for sink in sinks)]
    return "".join("\t".join(row) + "\n" for row in rows)
