"""Traced and possible findings, in every format."""

import json
from xml.etree.ElementTree import fromstring

import msgspec
import pytest
from msgspec.structs import replace

from guideforce.report.faults import faults_in
from guideforce.report.formats import render
from guideforce.report.model import Report, Result
from guideforce.report.sources import Sources
from tests.report.samples import GUIDELINE, KEEPS, PUT, finding, possible, report, step, violation
from tests.report.test_hostile import LINE
from tests.report.test_sarif import run_of

SLOW = Result("closed", "lib.Slow#a()", "inconclusive", (), "the time limit was reached")
BOTH = report(violation(possible(3), entry="app.Door#guessed()"), violation(finding(9)))


def shown(made, format_="text", **options):
    return render(made, format_, Sources(), **options)


@pytest.mark.parametrize(
    ("results", "on_possible", "on_traced"),
    [
        ([violation(possible())], 1, 0),
        ([violation(finding())], 1, 1),
        ([violation(possible()), SLOW], 1, 3),
        ([violation(possible()), violation(finding())], 1, 1),
        ([violation(possible(), finding(9, status="baselined"))], 1, 0),
        ([violation(possible(status="suppressed"))], 0, 0),
    ],
)
def test_the_exit_status(results, on_possible, on_traced):
    strict, lenient = report(*results), report(*results, fail_on="traced")
    assert (strict.exit_status, lenient.exit_status) == (on_possible, on_traced)
    assert strict.verdict == lenient.verdict == "violates"


def test_a_traced_path_is_shown_before_a_shorter_possible_one():
    traced = finding(prefix=(*map(step, range(10, 15)), *finding().prefix))
    made = report(violation(possible(), entry="A#a()"), violation(traced, entry="B#b()"))
    (fault,) = faults_in(made)
    assert (fault.findings, fault.entries) == ([traced], ["B#b()", "A#a()"])
    assert "possible" not in shown(made) and "guess" not in shown(made)


def test_a_traced_kind_leads_a_more_telling_possible_one():
    traced = finding(kind="silent")
    made = report(violation(possible(), entry="A#a()"), violation(traced, entry="B#b()"))
    (fault,) = faults_in(made)
    assert (fault.lead, fault.entries) == (traced, ["B#b()", "A#a()"])
    assert f"= also: it is forbidden (guess: {KEEPS})" in shown(made)


def test_text_gives_a_possible_fault_one_line_after_the_traced_ones():
    out = shown(BOTH)
    assert out.startswith("error[closed]: it is forbidden\n --> app/Door.java:9\n")
    assert f"\n\npossible[closed]: app/Door.java:3: it is forbidden (guess: {KEEPS})\n\n" in out
    assert "guessed()" not in out and "--verbose" in out and "models suggest" in out


def test_one_line_counts_the_other_guesses():
    assert "(guess: a; and 2 more)\n" in shown(report(violation(possible(guesses=tuple("abc")))))
    assert "forbidden (a guess)\n" in shown(report(violation(possible(guesses=()))))


def test_verbose_text_marks_the_guesses():
    out = shown(BOTH, verbose=True)
    assert out.index("error[closed]") < out.index("possible[closed]: it is forbidden\n")
    assert "2 |    goes on (guess)\n" in out and f"= guess: {KEEPS}\n" in out
    assert out.count("possible[closed]") == 1 and "--verbose" not in out


def test_the_summary_counts_both():
    assert "faults  traced  possible\n" in shown(BOTH)
    assert "  2       1         1\n\n2 faults: 1 traced, 1 possible\n" in shown(BOTH)
    assert "--fail-on traced" in shown(BOTH)
    assert "and does not fail the build" in shown(replace(BOTH, fail_on="traced"))


def test_folding_keeps_a_guess():
    steps = [step(n, "knock") for n in range(1, 100)]
    steps[33] = step(34, kind="flow", guess=True)
    made = report(violation(possible(prefix=tuple(steps))))
    assert "goes on (guess)" in shown(made, verbose=True)


def test_json():
    document = json.loads(shown(BOTH, "json"))
    (found,) = document["results"][0]["findings"]
    assert (document["fail_on"], found["certainty"]) == ("possible", "possible")
    assert (found["guesses"], found["unmodelled"]) == ([KEEPS], [PUT])
    assert [each["guess"] for each in found["prefix"]] == [True, False]


def test_json_without_the_fields_is_read_as_traced():
    made = report(violation(finding()))
    added = {"certainty", "guesses", "unmodelled", "guess", "fail_on"}
    old = json.loads(
        shown(made, "json"), object_hook=lambda each: {k: each[k] for k in each.keys() - added}
    )
    assert msgspec.convert(old, Report) == made


def test_sarif():
    traced, guessed = run_of(BOTH)["results"]
    assert (traced["level"], traced["properties"]["certainty"]) == ("error", "traced")
    assert (guessed["level"], guessed["properties"]["certainty"]) == ("warning", "possible")
    assert guessed["properties"]["guesses"] == [KEEPS] and KEEPS in guessed["message"]["text"]
    steps = guessed["codeFlows"][0]["threadFlows"][0]["locations"]
    assert [each.get("properties") for each in steps] == [{"guess": True}, None]


@pytest.mark.parametrize("severity", ["warning", "note"])
def test_sarif_goes_no_lower_than_a_note(severity):
    guidelines = (replace(GUIDELINE, severity=severity),)
    run = run_of(report(violation(possible()), guidelines=guidelines, fail_on="traced"))
    assert (run["results"][0]["level"], run["invocations"][0]["exitCode"]) == ("note", 0)


@pytest.mark.parametrize(
    ("result", "fail_on", "tags"),
    [
        (violation(possible()), "possible", ["failure"]),
        (violation(possible()), "traced", ["skipped", "system-out"]),
        (violation(possible(), finding(9)), "traced", ["failure", "system-out"]),
        (replace(violation(possible()), reason="cut short"), "traced", ["error", "system-out"]),
    ],
)
def test_junit_fails_as_the_build_does(result, fail_on, tags):
    (case,) = fromstring(shown(report(result, fail_on=fail_on), "junit")).iter("testcase")
    assert [each.tag for each in case] == tags
    assert f"= guess: {KEEPS}" in case[-1].text


def test_html(browse):
    page = browse(shown(BOTH, "html"))
    assert page.texts("header .badge") == ["2 faults: 1 traced, 1 possible"]
    assert page.texts("#labels .badge")[:2] == ["violates", "traced"]
    page.enter("certainty", "possible")
    assert page.texts(".row .badge") == ["violates", "possible", "closed"]
    assert KEEPS in page.texts("#facts dd")
    assert page.texts(".step:first-child .guess") == page.texts(".step .guess") == ["guess"]


def test_html_does_not_let_possible_faults_hide_an_incomplete_analysis():
    out = shown(report(violation(possible()), SLOW, fail_on="traced"), "html")
    assert "<title>GuideForce: Inconclusive; 1 fault: 0 traced, 1 possible" in out


@pytest.mark.parametrize("verbose", [False, True])
@pytest.mark.parametrize("format_", ["text", "json", "sarif", "junit", "html"])
def test_a_guess_stays_text(format_, verbose):
    made = report(violation(possible(3, LINE, guesses=(LINE,))), fail_on="traced")
    out = shown(made, format_, verbose=verbose)
    assert out.replace("\n", "").isprintable()
    assert format_ not in ("junit", "html") or "<script>hit" not in out
