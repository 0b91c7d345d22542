"""The parts of `make bench` that could make its figures wrong."""

import sys
import zipfile
from xml.etree import ElementTree

import pytest

from benchmarks.bench import scores
from benchmarks.bench.changing import change_one_class
from benchmarks.bench.chart import chart
from benchmarks.bench.comparing import Comparison, median
from benchmarks.bench.measuring import Measured, Meter
from benchmarks.bench.precision import Sink, precision, read_labels, unlabelled_rows, webgoat_labels
from benchmarks.bench.shapes import SHAPES, generate
from benchmarks.bench.subjects import APPLICATIONS
from benchmarks.bench.tables import comparison_text, precision_text
from guideforce import InputError, check
from guideforce.report.model import Finding, GuidelineInfo, Location, Report, Result
from tests.cli.helpers import entries_of, write, write_jar

HOLD = "import time; held = b'x' * 100_000_000; time.sleep(0.7)"


def test_memory_is_summed_over_processes(tmp_path):
    both = f"import subprocess, sys; subprocess.Popen([sys.executable, '-c', {HOLD!r}]); {HOLD}"
    measured = Meter(60, tmp_path / "log").run([sys.executable, "-c", both])
    assert measured.fault is None
    assert sys.platform != "linux" or 200e6 < measured.memory < 300e6


def test_a_late_or_failed_run_has_no_ratio(tmp_path):
    late = Meter(0.2, tmp_path / "log").run([sys.executable, "-c", "import time; time.sleep(60)"])
    failed = Meter(60, tmp_path / "log").run([sys.executable, "-c", "raise SystemExit('<no>')"])
    assert (late.fault, failed.fault) == ("over 0.2 s", "exit 1: <no>")
    runs = {"peer": Measured(4, None), "cold": Measured(1, None), "changed": failed}
    text = comparison_text(Comparison("h2", runs))
    assert "0.25x" in text and text.count("x |") == 2
    assert "exit 1: <no>" in ElementTree.fromstring(chart([Comparison("h2", runs)])).itertext()


def test_rounds_give_the_middle_time_the_most_memory_and_any_fault():
    peer = Measured(9, 1), Measured(2, 5), Measured(3, None)
    cold = Measured(1, None), Measured(1, None, "exit 4"), Measured(1, None)
    rounds = [Comparison("h2", {"peer": a, "cold": b}) for a, b in zip(peer, cold, strict=True)]
    assert median(rounds).runs == {"peer": Measured(3, 5), "cold": cold[1]}


def test_owasp_counts_inconclusive_as_an_alarm_and_only_in_its_category(tmp_path):
    labels = ("true", "true", "false", "false", "true")
    key = write(tmp_path / "key.csv", "".join(f"T{n},sqli,{x},89\n" for n, x in enumerate(labels)))
    results = (
        Result("sql-injection", "p.T0$Inner#run()", "violates"),
        Result("xss", "p.T1#run()", "violates"),
        Result("sql-injection", "p.T2#run()", "inconclusive"),
        Result("sql-injection", "p.T3#run()", "adheres"),
    )
    found = scores.owasp(key, [f"p.T{n}" for n in range(4)], scores.TAINT, Report(results=results))
    assert found["sqli"] == found["total"] == (1, 2, 1, 2)


def flagging(*findings):
    """A report with a finding of `xss` for each class, line and certainty, from two entries."""
    made = tuple(
        Finding(
            "forbidden", "", f"{name}{line}", Location(name, "m", "", line), (), (), certainty=how
        )
        for name, line, how in findings
    )
    results = tuple(Result("xss", entry, "violates", made) for entry in ("p.A#a()", "p.A#b()"))
    return Report(results=results, guidelines=(GuidelineInfo("xss", "", "", "error", (79,), ""),))


def test_a_sink_of_webgoat_needs_its_class_one_of_its_lines_and_its_weakness(tmp_path):
    rows = ["class line cwe label also_lines", "p.A 1 CWE-79 bad 2,3", "p.A 4 CWE-79 bad "]
    rows += ["p.B 1 CWE-79 bad ", "p.A 5 CWE-79 good ", "p.A 3 CWE-89 bad ", "p.A 3 CWE-330 bad "]
    key = write(tmp_path / "key.tsv", "\n".join(rows).replace(" ", "\t"))
    report = flagging(("p.A$1", 3, "traced"), ("p.A", 4, "possible"), ("p.A", 5, "traced"))
    assert scores.webgoat(report, key) == {
        "xss": (2, 3, 1, 1),
        "sql-injection": (0, 1, 0, 0),
        "total": (2, 4, 1, 1),
        "traced only": (1, 4, 1, 1),
    }


HEAD = "program\tguideline\tclass\tline\tlabel\treason\n"


def test_precision_counts_each_fault_once_and_judges_only_the_traced(tmp_path):
    rows = ["app xss p.A$1 1 real why", "app xss p.A 2 false why", "other xss p.A 3 real why"]
    rows += ["app xss p.A 4 real why", "app xss p.A 9 real gone"]
    path = write(tmp_path / "labels.tsv", HEAD + "\n".join(rows).replace(" ", "\t"))
    report = flagging(*(("p.A$1", line, "traced") for line in (1, 2, 3)), ("p.A", 4, "possible"))
    found = precision("app", report, read_labels(path))
    assert found == ("app", 1, 1, 1, [Sink("app", "xss", "p.A", 3)]) and found.traced == 3
    total = precision_text([found, found]).splitlines()[4]
    assert total.replace("|", " ").split() == ["total", "2", "6", "2", "2", "2", "50%"]
    assert unlabelled_rows([found]) == f"{HEAD}app\txss\tp.A\t3\t\t\n"
    assert read_labels(write(path, unlabelled_rows([found]))) == {}


@pytest.mark.parametrize("row", ["a b C 1 true why", "a b C x real why", "a b C 2 real why", "a b"])
def test_a_mistake_in_the_labels_is_refused(tmp_path, row):
    path = write(tmp_path / "labels.tsv", HEAD + f"a b C 2 false why\n{row}".replace(" ", "\t"))
    with pytest.raises(InputError, match=r"labels\.tsv:3: "):
        read_labels(path)


def test_the_labels_are_of_programs_that_are_measured():
    assert {sink.program for sink in read_labels()} <= {*APPLICATIONS, "webgoat"}
    assert set(webgoat_labels().values()) == {True, False}


@pytest.mark.parametrize("name", SHAPES)
def test_a_shape_has_one_leak_also_after_the_edit(name, tmp_path):
    classes, guidelines = generate(SHAPES[name], 3, tmp_path)
    before = entries_of(classes)
    change_one_class(jar := write_jar(tmp_path / "a.jar", before))
    with zipfile.ZipFile(jar) as after:
        assert sum(after.read(entry) != content for entry, content in before.items()) == 1
    results = check(jar, guidelines).results
    wrong = [(each.guideline, each.verdict) for each in results if each.verdict != "adheres"]
    assert wrong == [("no-leak", "violates")]
