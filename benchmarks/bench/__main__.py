"""Measures GuideForce beside SpotBugs with FindSecBugs, and on generated programs that grow."""

import os
import platform
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.bench.chart import chart
from benchmarks.bench.comparing import RUNS, Comparison, compare, median
from benchmarks.bench.growing import Growth, grow
from benchmarks.bench.measuring import Meter
from benchmarks.bench.precision import precision, read_labels, unlabelled_rows, webgoat_labels
from benchmarks.bench.shapes import SHAPES
from benchmarks.bench.subjects import APPLICATIONS, SUBJECTS, SUITES, subject
from benchmarks.bench.tables import comparison_text, growth_text, precision_text
from guideforce import native
from guideforce.errors import InputError, suggest
from guideforce.frontend.java import java_home

_ROWS = (*SUBJECTS, "precision", *SHAPES)


def _arguments() -> Namespace:
    parser = ArgumentParser("python -m benchmarks.bench", description=__doc__)
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW", help=f"{', '.join(_ROWS)}; growth is the last five")
    titles = {"securibench": "Securibench Micro", "owasp": "OWASP Benchmark", "webgoat": "WebGoat"}
    for suite, title in titles.items():
        add(f"--{suite}", type=_existing, metavar="CLASSES", help=f"your compiled {title}")
        add(f"--{suite}-classpath", action="append", default=[], metavar="PATH", help="its jars")
    add("--owasp-key", type=_existing, metavar="CSV", help="its expectedresults-1.2.csv")
    add("--run", action="append", choices=RUNS, help="only these runs; repeatable")
    add("--rounds", type=int, default=1, metavar="N", help="the median of N, for real programs")
    add("--limit", type=float, default=300, metavar="SECONDS", help="for each run (300)")
    add("--size", type=int, metavar="N", help="of the generated programs, in place of their own")
    add("--jobs", metavar="N", help="for GuideForce")
    add("--chart", type=Path, metavar="SVG", help="draw the times in this file")
    add("--unlabelled", type=Path, metavar="TSV", help="list the faults to label in this file")
    given = parser.parse_args()
    possible = [row for row in _ROWS if row not in SUITES or getattr(given, SUITES[row])]
    named = [row for each in given.rows for row in (SHAPES if each == "growth" else [each])]
    for row in named:
        if row not in _ROWS:
            parser.error(f"there is no row '{row}'{suggest(row, _ROWS)}")
        if row not in possible:
            parser.error(f"the row {row} needs --{SUITES[row]}")
    if given.owasp and not given.owasp_key:
        parser.error("--owasp needs --owasp-key")
    if given.rounds < 1:
        parser.error("--rounds needs 1 or more")
    given.rows = named or possible
    if given.unlabelled and "precision" not in given.rows:
        parser.error("--unlabelled needs the row precision")
    return given


def _existing(text: str) -> Path:
    if not os.path.exists(text):
        raise InputError(f"{text}: no such file or folder")
    return Path(text).resolve()


@contextmanager
def _meter(limit: float) -> Iterator[Meter]:
    """In a new folder, and so with an empty cache."""
    with TemporaryDirectory(prefix="guideforce-bench-") as folder:
        yield Meter(limit, Path(folder, "run.log"))


def _sampled(given: Namespace, measured: list[Comparison], options: list[str]) -> list[Comparison]:
    """A cold run of each program that has labels. One that another row has made is not repeated."""
    runs = {each.name: each for each in measured if "cold" in each.runs}
    names = [*APPLICATIONS, *["webgoat"] * bool(given.webgoat)]
    for name in (each for each in names if each not in runs):
        print(f"checking {name}", file=sys.stderr)
        with _meter(given.limit) as meter:
            runs[name] = compare(name, subject(name, given), ["cold"], meter, options)
    return [runs[name] for name in names]


def main() -> int:
    """Returns 1 if a run failed or reached the limit."""
    given = _arguments()
    print(
        f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores,"
        f" Python {platform.python_version()}, {java_home().name}. Rounds: {given.rounds}."
        f" The hot modules are {'compiled' if native.is_in_use() else 'pure Python'}.\n"
    )
    options = ["--jobs", given.jobs] if given.jobs else []
    comparisons: list[Comparison] = []
    growths: list[Growth] = []
    labels = webgoat_labels() | read_labels() if "precision" in given.rows else {}
    for row in (each for each in given.rows if each != "precision"):
        print(f"measuring {row}", file=sys.stderr)
        if row in SHAPES:
            with _meter(given.limit) as meter:
                growths.append(grow(row, given.size, meter, options))
            continue
        rounds = []
        for _ in range(given.rounds):
            with _meter(given.limit) as meter:
                rounds.append(compare(row, subject(row, given), given.run or RUNS, meter, options))
        comparisons.append(median(rounds))
        print(comparison_text(comparisons[-1]), end="\n\n", flush=True)
    sampled = _sampled(given, comparisons, options) if "precision" in given.rows else []
    if sampled:
        found = [precision(each.name, each.report, labels) for each in sampled if each.report]
        print(precision_text(found), end="\n\n")
        for each in (each for each in sampled if not each.report):
            print(f"{each.name} is left out: {each.runs['cold'].fault}", end="\n\n")
        if given.unlabelled:
            given.unlabelled.write_text(unlabelled_rows(found), encoding="utf-8")
    if growths:
        print(growth_text(growths))
    if given.chart:
        given.chart.write_text(chart(comparisons), encoding="utf-8")
    runs = [run for each in (*comparisons, *sampled) for run in each.runs.values()]
    runs += [run for each in growths for run in (each.least, each.small, each.large)]
    return int(any(run.fault for run in runs))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except InputError as error:
        sys.exit(f"error: {error}")
