"""`--fail-on`, `--verbose` and `models suggest`. Mostly, a made-up report stands for the check."""

import json
from types import SimpleNamespace

import pytest

import guideforce
from guideforce.cache import reports
from guideforce.maven import reactor
from guideforce.report.model import Result
from guideforce.report.suggestions import render_suggestions
from tests.cli.helpers import write
from tests.report.samples import KEEPS, possible, report, violation


@pytest.fixture
def analysis(monkeypatch, tmp_path):
    """It finds one possible fault, in a project of its own."""
    made = SimpleNamespace(report=report(violation(possible())), runs=0)

    def run(_):
        made.runs += 1
        return made.report

    monkeypatch.setattr(reports, "_fresh", run)
    (tmp_path / ".git").mkdir()
    monkeypatch.chdir(tmp_path)
    return made


@pytest.fixture
def check(cli, classes, closed, analysis):
    return lambda *arguments: cli("check", classes, "-g", closed, *arguments)


@pytest.fixture
def suggest(cli, classes, closed, analysis):
    return lambda *arguments: cli("models", "suggest", classes, "-g", closed, *arguments)


def test_a_possible_finding_fails_the_build_unless_told(check):
    assert check().status == check("--fail-on", "possible").status == 1
    status, out, _ = check("--fail-on", "traced")
    assert status == 0 and KEEPS in out


def test_the_option_replaces_the_setting(check, tmp_path):
    write(tmp_path / "guideforce.toml", 'fail_on = "traced"')
    assert (check().status, check("--fail-on", "possible").status) == (0, 1)


def test_one_cached_report_serves_both(check, analysis):
    outcomes = [check("--fail-on", each, "-f", "json") for each in ("traced", "possible")]
    first, second = (json.loads(each.out) for each in outcomes)
    assert ([each.status for each in outcomes], analysis.runs) == ([0, 1], 1)
    assert first["fail_on"] == "traced" and second == {**first, "fail_on": "possible"}


def test_verbose(check):
    assert "= guess:" in check("--verbose").out and "= guess:" not in check().out


def test_a_bad_value(check, analysis):
    status, _, err = check("--fail-on", "sure")
    assert (status, analysis.runs) == (2, 0) and "'possible', 'traced'" in err


def test_from_python(classes, closed, analysis):
    assert guideforce.check(classes, closed).exit_status == 1
    assert guideforce.check(classes, closed, fail_on="traced").exit_status == 0
    with pytest.raises(guideforce.InputError, match="choose possible or traced"):
        guideforce.check(classes, closed, fail_on="sure")


def test_the_maven_gate(cli, classes, analysis, tmp_path, monkeypatch):
    modules = SimpleNamespace(inputs=[classes], classpath=[], source_roots=[])
    monkeypatch.setattr(reactor, "ask_maven", lambda *_: modules)
    write(tmp_path / "pom.xml", "<project/>")
    cli("init")
    assert cli("maven").status == 0
    status, out, _ = cli("maven", "--fail-on", "possible", "--verbose")
    assert status == 1 and "= guess:" in out


def test_suggestions(suggest):
    status, out, err = suggest()
    assert (status, err) == (0, "")
    assert "# 1 possible fault: closed at app/Door.java:3\nclass lib.Cache\n" in out


def test_suggestions_follow_the_settings(suggest, tmp_path):
    write(tmp_path / "guideforce.toml", "[[suppress]]\nclass = 'app.Door'\nreason = 'x'")
    assert "nothing to suggest" in suggest("-o", "new.model").err


def test_suggestions_from_an_incomplete_analysis(suggest, analysis):
    analysis.report = report(Result("closed", "A#a()", "inconclusive", (), "cut short"))
    status, _, err = suggest()
    assert status == 0 and "the analysis is incomplete" in err


@pytest.mark.parametrize("given", ["models", "models/mine.model"])
def test_suggestions_replace_no_model_in_use(suggest, tmp_path, given):
    mine = write(tmp_path / "models" / "mine.model", "format 1\n")
    status, _, err = suggest("--models", given, "-o", mine)
    assert (status, mine.read_text()) == (2, "format 1\n") and "in use" in err


def test_a_real_check_with_nothing_to_suggest(cli, classes, closed):
    status, out, _ = cli("models", "suggest", classes, "-g", closed)
    assert status == 0 and "Nothing to suggest" in out


def test_a_real_check_loads_the_lines(cli, classes, closed, tmp_path):
    methods = "<init>()", "clear()", "get(int)", "toString()", "valueOf(long[])"
    made = report(violation(possible(3, *(f"java.util.BitSet#{each}" for each in methods))))
    unedited = render_suggestions(made)
    for text in (unedited, unedited.replace("    # ", "    ")):
        models = write(tmp_path / "suggested.model", text)
        status, _, err = cli("check", classes, "-g", closed, "--models", models)
        assert (status, err) == (1, "")
