"""GuideForce gives the Kotlin programs' answers, and so does the JVM."""

import tomllib

import pytest

from tests.kotlin.workshop import PROGRAMS, RUNNABLE, Workshop
from tests.programs.cases import Place
from tests.programs.test_programs import assert_answers, faults

NAMED = {program.path.stem: program for program in PROGRAMS}
MARKED = [program for program in PROGRAMS if program.marked("violates")]


@pytest.fixture(scope="module")
def workshop(tmp_path_factory):
    made = Workshop(tmp_path_factory.mktemp("kotlin"))
    made.compile()
    return made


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


def test_faults_in_inlined_code_are_found_in_the_right_method(workshop):
    """Their lines are those of the class file, which lie past the end of the source."""
    results = workshop.check(NAMED["Borrowed"], classpath=[workshop.stdlib]).results
    found = {(each.guideline, f.location.method) for each in results for f in each.findings}
    assert found == {("stream-closed", "leak"), ("no-leak", "compare"), ("no-leak", "afterChange")}
