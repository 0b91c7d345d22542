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
from benchmarks.bench.shapes import SHAPES, generate
from benchmarks.bench.tables import comparison_text
from guideforce import check
from guideforce.report.model import Report, Result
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
