"""GuideForce gives each case's answers, and so does the JVM. `cases.py` describes the format."""

import tomllib

import pytest

from tests.programs.cases import CASES, HERE, Case, Place


@pytest.mark.parametrize("case", CASES, ids=str)
def test_findings(workshop, case):
    assert_answers(case, workshop.check(case))


@pytest.mark.parametrize("case", [case for case in CASES if case.header("jars")], ids=str)
def test_findings_without_the_jars(workshop, case):
    assert_answers(case, workshop.check(case, with_jars=False))


@pytest.mark.parametrize("case", [case for case in CASES if not case.header("not run")], ids=str)
def test_answers_on_the_jvm(workshop, case):
    wrong = set()
    for path in case.guidelines:
        guideline = tomllib.loads(path.read_text())
        for ending, steps in workshop.traces(case):
            wrong.update(Place(path.stem, line) for line in faults(guideline, ending, steps))
    assert wrong == case.marked("violates").keys()


def test_steps_show_the_way_from_source_to_sink(workshop):
    case = Case(HERE / "language" / "TaintRoute.java", 17)
    lines = list(enumerate(case.path.read_text().splitlines(), 1))
    way = [number for n in "123" for number, line in lines if f"// step {n}" in line]
    (result,) = workshop.check(case).results
    (finding,) = result.findings
    assert [step.line for step in finding.prefix if step.kind == "source"] == way[:1]
    shown = iter(step.line for step in finding.prefix)
    assert all(line in shown for line in way)
    assert (finding.prefix[-1].event, finding.prefix[-1].line) == ("leak", way[-1])


def assert_answers(case, report):
    violations, alarms = case.marked("violates"), case.marked("false alarm")
    found = {
        (Place(result.guideline, finding.location.line), finding.kind)
        for result in report.results
        for finding in result.findings
    }
    places = {place for place, _ in found}
    problems = {
        "missed": violations.keys() - places,
        "of another kind": {p for p, k in violations.items() if k and (p, k) not in found} & places,
        "false alarms": places - violations.keys() - alarms.keys(),
        "no longer false alarms": alarms.keys() - places,
        "inconclusive": {f"{r.entry}: {r.reason}" for r in report.results if r.reason},
    }
    if listed := [f"{title}: {sorted(each)}" for title, each in problems.items() if each]:
        pytest.fail("; ".join(listed), pytrace=False)
    assert report.results


def faults(guideline, ending, steps):
    """The lines at fault in a recorded trace, by the guideline's deterministic automaton."""
    automaton = guideline["rule"]["automaton"]
    moves = {(before, event): after for before, event, after in automaton["transitions"]}
    state, obligation = automaton["initial"], None
    for event, line in steps:
        if event not in guideline["events"]:
            continue
        if after := moves.get((state, event)) or moves.get((state, "*")):
            state = after
            obligation = None if state in automaton["accepting"] else obligation or int(line)
        else:
            yield int(line)
    is_excused = ending == "faults" and guideline.get("assume", {}).get("exceptions") != "all"
    if obligation and not is_excused:
        yield obligation
