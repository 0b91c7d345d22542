"""The `security` group on the Java files of `programs/`, marked as `tests.programs.cases` says.

`// without the jars: GUIDELINE` marks a false alarm that only a missing class path causes.
"""

from functools import cache
from pathlib import Path

import pytest

import guideforce
from guideforce.guideline.catalogue import load_guidelines
from tests.catalogue.jars import program_jars
from tests.programs.cases import Case, Place
from tests.support import javac

HERE = Path(__file__).parent
CASES = [Case(path, 17) for path in sorted((HERE / "programs").glob("*.java"))]
EXTENDED = Case(HERE / "extended" / "Shop.java", 17)


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    sources = [case.path for case in (*CASES, EXTENDED)]
    classes = javac(sources, tmp_path_factory.mktemp("catalogue"), classpath=program_jars())

    @cache
    def places(case, guideline="security", *, with_jars=True):
        name = case.path.stem
        inputs = [classes / f"{name}.class", *sorted(classes.glob(f"{name}$*.class"))]
        report = guideforce.check(inputs, guideline, program_jars() if with_jars else [])
        assert [result.reason for result in report.results if result.reason] == []
        return {
            Place(result.guideline, finding.location.line)
            for result in report.results
            for finding in result.findings
        }

    return places


def assert_answers(case, found, *other_markers):
    markers = ("violates", "false alarm", *other_markers)
    expected = {place for marker in markers for place in case.marked(marker)}
    missed, extra = sorted(expected - found), sorted(found - expected)
    if missed or extra:
        pytest.fail(f"missed: {missed}; false alarms: {extra}", pytrace=False)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_findings(check, case):
    assert_answers(case, check(case))


@pytest.mark.parametrize("case", CASES, ids=str)
def test_findings_without_the_jars(check, case):
    assert_answers(case, check(case, with_jars=False), "without the jars")


def test_every_guideline_has_a_bad_program():
    violated = {place.guideline for case in CASES for place in case.marked("violates")}
    assert violated == {guideline.name for guideline in load_guidelines(["security"])}


def test_a_file_extends_a_bundled_guideline(check):
    assert_answers(EXTENDED, check(EXTENDED, HERE / "extended" / "shop-sql.toml"))
