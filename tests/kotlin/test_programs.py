"""GuideForce gives the Kotlin programs' answers, and so does the JVM."""

import tomllib

import pytest

from tests.kotlin.workshop import PROGRAMS, RUNNABLE
from tests.programs.cases import Place
from tests.programs.test_programs import assert_answers, faults

NAMED = {program.path.stem: program for program in PROGRAMS}
MARKED = [program for program in PROGRAMS if program.marked("violates")]


@pytest.fixture(scope="module")
def traces(workshop):
    return workshop.run()


@pytest.mark.parametrize("program", MARKED, ids=lambda program: program.path.stem)
def test_findings(workshop, program):
    assert_answers(program, workshop.check(program, classpath=[workshop.stdlib]))


@pytest.mark.parametrize("program", MARKED, ids=lambda program: program.path.stem)
def test_no_more_is_missed_without_the_standard_library(workshop, program):
    results = workshop.check(program).results
    found = {Place(each.guideline, f.location.line) for each in results for f in each.findings}
    assert found >= program.marked("violates").keys()


@pytest.mark.parametrize("program", RUNNABLE, ids=lambda program: program.path.stem)
def test_answers_on_the_jvm(traces, program):
    wrong = {
        Place(path.stem, line)
        for path in program.guidelines
        for ending, steps in traces[program]
        for line in faults(tomllib.loads(path.read_text()), ending, steps)
    }
    assert wrong == program.marked("violates").keys()


def test_a_lambda_that_joins_a_library_class_is_placed_in_its_file(workshop):
    results = workshop.check(NAMED["Borrowed"], classpath=[workshop.stdlib]).results
    found = {(f.location.file, f.location.method) for each in results for f in each.findings}
    assert found == {
        ("borrowed/Comparisons.kt", "compare"),
        ("borrowed/Delegates.kt", "afterChange"),
    }
