"""`guideforce securibench`: its scoring, its formats and its errors."""

import json
import re

import pytest
from msgspec.structs import replace

from guideforce.evaluation.formats import render
from guideforce.evaluation.keys import Case, suite_cases
from guideforce.evaluation.paper import SERVLETS
from guideforce.evaluation.results import Outcome, Ratio
from guideforce.evaluation.scoring import score
from guideforce.report.model import Finding, Location, Report, Result
from guideforce.resources import bundled, compiled
from tests.support import compile_java

STAND_IN = """package securibench.micro.aliasing;
import javax.servlet.http.*;
public class Aliasing1 extends HttpServlet {
    public void doGet(HttpServletRequest in, HttpServletResponse out) throws java.io.IOException {
        %s out.sendRedirect(in.getQueryString());
    }
}""" % ("\n" * 40)
"""It has only the name of the suite's first case, and a leak on the line that the key gives."""

CASE = Case("p.Page1", "basic", "violates", "violates", frozenset({5}), frozenset({6}))


def stand_in(folder, *options):
    libraries = list(bundled("lib").glob("*.jar"))
    return compile_java(folder, *options, classpath=libraries, Aliasing1=STAND_IN)


def result(*lines, entry="p.Page1#doGet()", file="p/Page1.java", reason=None):
    places = (Location("p.Page1", "doGet", file, line) for line in lines)
    findings = tuple(Finding("forbidden", "", "", place, (), ()) for place in places)
    verdict = "violates" if lines else "inconclusive" if reason else "adheres"
    return Result("securibench", entry, verdict, findings, reason)


def outcome_of(case, *results):
    (outcome,) = score([case], Report(results=results))
    return outcome


def test_the_key_has_the_size_of_the_suite():
    cases = suite_cases()
    assert sum(case.audited == "violates" for case in cases) == 100
    assert sum(case.audited != case.published for case in cases) == 8
    assert sum(len(case.bad_lines) for case in cases) == 129
    assert sum(len(case.good_lines) for case in cases) == 62
    for category in SERVLETS:
        size = sum(case.category == category.package for case in cases)
        assert size == category.published.passes.of


@pytest.mark.parametrize(
    ("results", "passes", "reasons"),
    [
        ([result(5), result(entry="p.Page1#doPost()")], True, ()),
        ([result(5, entry="p.Page1$1#run()")], True, ()),
        ([result(5, file="p/Page1b.java")], True, ()),
        ([result(5, 6)], True, ("flags the good line 6",)),
        (
            [result(5, file="p/Page12.java")],
            True,
            ("misses the bad line 5", "flags Page12.java:5, which the key does not list"),
        ),
        ([result()], False, ("a missed violation", "misses the bad line 5")),
        ([result(reason="no time")], False, ("inconclusive: no time", "misses the bad line 5")),
        (
            [result(5, entry="p.Page12#doGet()")],
            False,
            ("missing: the classes have no entry of it",),
        ),
    ],
)
def test_a_case_is_judged_by_its_own_entries(results, passes, reasons):
    outcome = outcome_of(CASE, *results)
    assert (outcome.passes, outcome.passes_audited, outcome.reasons) == (passes, passes, reasons)


def test_a_harmless_case_fails_unless_it_is_shown_to_adhere():
    case = CASE._replace(audited="adheres", published="adheres", bad_lines=frozenset())
    assert outcome_of(case, result()).passes
    assert not outcome_of(case).passes
    assert not outcome_of(case, result(), result(reason="no time")).passes


def test_a_disputed_case_is_scored_by_each_key():
    case = CASE._replace(audited="adheres", bad_lines=frozenset())
    quiet, alarmed = outcome_of(case, result()), outcome_of(case, result(6))
    assert (quiet.passes, quiet.passes_audited) == (False, True)
    assert (alarmed.passes, alarmed.passes_audited) == (True, False)
    assert (alarmed.counterexamples, alarmed.good_lines_flagged) == (Ratio(0, 0), Ratio(1, 1))


def test_the_table_of_the_suite_has_the_papers_rows(cli, tmp_path):
    status, out, _ = cli("securibench", stand_in(tmp_path))
    rows = [re.split(r"  +", line) for line in out.split("\n\n")[1].splitlines() if line[0] != "-"]
    assert status == 0
    assert [row[0] for row in rows[1:]] == [
        *(each.title for each in SERVLETS),
        "Securibench Micro",
        "paper examples (own)",
        "infinitary (own)",
        "exceptions (own)",
        "total",
    ]
    assert rows[1] == ["aliasing", "1/6", "6/6", "1/4", "5/5", "1/6", "1/11", "0/3"]
    assert (rows[13][1:3], rows[-1][2]) == (["1/122", "110/122"], "145/157")
    assert "securibench.micro.aliasing.Aliasing2: missing" in out
    assert "Benjamin Livshits" in out
    assert "model-labelled" in out


def test_classes_without_line_numbers_get_a_warning(cli, tmp_path):
    status, out, err = cli("securibench", stand_in(tmp_path, "-g:none"), "--format", "json")
    subtotal = json.loads(out)["subtotal"]
    assert (status, subtotal["passes"]["count"], subtotal["bad_lines_found"]["count"]) == (0, 1, 0)
    assert "javac -g" in err


def test_with_no_classes_it_runs_our_own_programs(cli, tmp_path):
    assert cli("securibench", "-f", "json", "-o", tmp_path / "table.json") == (0, "", "")
    table = json.loads((tmp_path / "table.json").read_text())
    assert not table["is_securibench"]
    assert all(row["own"] and row["paper"] is None for row in table["categories"])
    assert table["total"]["passes"]["of"] == len(table["cases"])


@pytest.mark.parametrize("format_", ["text", "json", "markdown", "latex"])
def test_every_format_says_that_our_programs_are_not_the_suite(evaluation, format_):
    text = render(evaluation, format_)
    assert "These are not Securibench Micro" in text
    assert "strong updates" in text
    assert "Benjamin Livshits" in text
    assert "Paper CE" not in text


@pytest.mark.parametrize(
    ("format_", "row", "separator", "escaped"),
    [
        ("markdown", r"^\|.*", "|", r"- a\_b.C\$1\#\<init\>: (a \| b)^w \& 5% \\"),
        (
            "latex",
            r".*\\\\$",
            " & ",
            r"\item a\_b.C\$1\#\textless{}init\textgreater{}: (a \textbar{} b)\textasciicircum{}w"
            r" \& 5\% \textbackslash{}",
        ),
    ],
)
def test_markup_is_regular_and_escaped(evaluation, format_, row, separator, escaped):
    odd = Outcome("a_b.C$1#<init>", "basic", False, False, reasons=("(a | b)^w & 5% \\",))
    text = render(replace(evaluation, cases=(odd,)), format_)
    assert escaped in text.splitlines()
    assert len({line.count(separator) for line in re.findall(row, text, re.MULTILINE)}) == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([compiled("cases")], "this is not Securibench Micro"),
        ([bundled("securibench")], "holds source files but no class files"),
        (["no-such-folder"], "no such file or folder"),
        (["-cp", "lib"], "give its CLASSES too"),
        (["--format", "html"], "html"),
    ],
)
def test_bad_input_gets_status_2(cli, arguments, message):
    status, out, err = cli("securibench", *arguments)
    assert (status, out) == (2, "")
    assert message in err
