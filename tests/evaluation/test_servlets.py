"""Our own servlets: their answers are true on the JVM, and the checker gives them."""

import os
import re
import subprocess
from collections import defaultdict
from pathlib import Path

import pytest

from guideforce.evaluation.keys import own_cases
from guideforce.evaluation.paper import SERVLETS
from guideforce.resources import bundled, compiled
from tests.support import ROOT, javac, jdk

CASES = own_cases()
FILE_SINK = r"createNewFile\(|new File(Writer|InputStream)\("
SINK = rf"\.println\(|::println|sendRedirect\(|prepareStatement\(|\.execute\w*\(|{FILE_SINK}"


def lines_with(case, pattern):
    source = ROOT / "securibench" / f"{case.name.replace('.', '/')}.java"
    lines = source.read_text(encoding="utf-8").splitlines()
    return {number for number, line in enumerate(lines, 1) if re.search(pattern, line)}


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """For each servlet and thing that can happen, the lines at which it does."""
    libraries = [compiled("cases"), *bundled("lib").glob("*.jar")]
    harness = Path(__file__).with_name("Harness.java")
    classes = javac([harness], tmp_path_factory.mktemp("harness"), classpath=libraries)
    classpath = os.pathsep.join(map(str, [classes, *libraries]))
    done = subprocess.run(
        [jdk(17) / "bin" / "java", "-cp", classpath, "Harness", *(case.name for case in CASES)],
        cwd=tmp_path_factory.mktemp("files"),
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    by_name = {case.name: case for case in CASES}
    found = defaultdict(set)
    for name, what, line in map(str.split, done.stdout.splitlines()):
        (number,) = lines_with(by_name[name], FILE_SINK) if line == "file" else [int(line)]
        found[name, what].add(number)
    return found


def test_there_are_enough_servlets_in_every_category():
    assert len(CASES) >= 60
    assert {case.category for case in CASES} == {each.package for each in SERVLETS}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_exactly_the_violating_lines_leak_on_the_jvm(case, runs):
    assert lines_with(case, SINK) == case.bad_lines | case.good_lines != set()
    assert runs[case.name, "throws"] <= lines_with(case, r"synchronized \(lock\)")
    # A method reference is located where it is written, and runs where it is called.
    references = lines_with(case, "::println")
    calls = lines_with(case, r"print\.accept\(")
    leaks = runs[case.name, "leaks"]
    assert (leaks - calls) | (references if leaks & calls else set()) == case.bad_lines


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_no_violation_is_missed(case, outcomes):
    assert outcomes[case.name].bad_lines_found.count == len(case.bad_lines)


def marked(case):
    is_known = bool(lines_with(case, "a known false alarm"))
    mark = pytest.mark.xfail(is_known, reason="a known false alarm", strict=True)
    return pytest.param(case, marks=mark, id=case.name)


@pytest.mark.parametrize("case", list(map(marked, CASES)))
def test_the_servlet_passes_line_for_line(case, outcomes):
    assert outcomes[case.name].reasons == ()
    assert outcomes[case.name].passes
