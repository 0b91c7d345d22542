"""Exit statuses, reports and findings, from the command line and from Python."""

import json
import subprocess
import sys

import pytest

import guideforce
from tests.cli.helpers import (
    CLOSED,
    DOOR,
    events,
    in_new_process,
    line_of,
    results,
    verdicts,
    write,
)
from tests.support import ROOT, compile_java

FAULTS = """\
public class Faults {
    public static void forbidden() {
        Door.close(); // shut already
    }
    public static void unfinished(boolean early) {
        Door.open(); // left open
        if (early) return;
        Door.close();
    }
    public static void halts() {
        Door.open(); // open at the exit
        System.exit(1);
        Door.close();
    }
    public static void infinite() {
        Door.open(); // open for ever
        while (true) {
            knock(); // again and again
        }
    }
    public static void silent() {
        Door.open(); // open in silence
        while (true) { }
    }
    public static void several(boolean b) {
        Door.close(); // first
        if (b) Door.close(); // second
        Door.open();
        Door.open(); // third
        Door.close();
    }
    public static void oneLine() {
        Door.close(); Door.close(); // both
    }
    static void knock() {}
}
"""
KNOCKING = CLOSED.replace("\n\n[rule", '\nknock = "Faults#knock"\n[rule').replace(
    "transitions = [", 'transitions = [["ajar", "knock", "ajar"],'
)


@pytest.fixture(scope="module")
def faults(tmp_path_factory):
    """The arguments of a check with every kind of finding."""
    folder = tmp_path_factory.mktemp("faults")
    classes = compile_java(folder, Faults=FAULTS, Door=DOOR)
    return "check", classes, "-g", write(folder / "closed.toml", KNOCKING), "-e", "Faults#*"


@pytest.mark.parametrize(("entry", "status"), [("good", 0), ("bad", 1), ("*", 1)])
def test_the_exit_status_is_the_verdict(cli, classes, closed, entry, status):
    outcome = cli("check", classes, "-g", closed, "-e", f"Use#{entry}")
    assert (outcome.status, outcome.err) == (status, "")
    assert ("error[closed]" in outcome.out) == bool(status)


def test_past_the_timeout_an_entry_is_inconclusive(cli, classes, closed):
    arguments = "check", classes, "-g", closed, "-e", "Use#*", "-f", "json", "--timeout"
    outcome = cli(*arguments, "1e-9")
    assert outcome.status == 3
    assert verdicts(outcome) == {"good": "inconclusive", "bad": "inconclusive"}
    assert results(outcome)["bad"]["reason"] == "the time limit was reached"
    assert verdicts(cli(*arguments, "3600")) == {"good": "adheres", "bad": "violates"}


def test_a_fault_of_our_own(cli, classes, closed, monkeypatch):
    monkeypatch.setattr("guideforce.checker.checking.run_check", lambda options: 1 // 0)
    monkeypatch.delenv("GUIDEFORCE_TRACEBACK", raising=False)
    status, out, err = cli("check", classes, "-g", closed)
    assert (status, out, err.count("\n")) == (4, "", 1)
    assert err.startswith("internal error: ZeroDivisionError")
    monkeypatch.setenv("GUIDEFORCE_TRACEBACK", "1")
    assert "Traceback" in cli("check", classes, "-g", closed).err


@pytest.mark.parametrize(
    ("method", "kind", "mark", "prefix", "cycle"),
    [
        ("forbidden", "forbidden", "shut already", ["close"], []),
        ("unfinished", "unfinished", "left open", ["open"], []),
        ("halts", "unfinished", "open at the exit", ["open"], []),
        ("infinite", "infinite", "open for ever", ["open"], ["knock"]),
        ("silent", "silent", "open in silence", ["open"], []),
    ],
)
def test_each_kind_of_finding(cli, faults, method, kind, mark, prefix, cycle):
    (finding,) = results(cli(*faults, "-f", "json"))[method]["findings"]
    line = line_of(FAULTS, mark)
    place = {"class": "Faults", "method": method, "file": "Faults.java", "line": line}
    assert (finding["kind"], finding["location"]) == (kind, place)
    assert (events(finding["prefix"])[:1], events(finding["cycle"])) == (prefix, cycle)
    assert bool(finding["cycle"]) == (kind in ("infinite", "silent"))
    repeated = {step["line"] for step in finding["cycle"] if step["event"]}
    assert repeated == {line_of(FAULTS, "again and again") for _ in cycle}


def test_each_forbidden_site_is_a_finding(cli, faults):
    found = results(cli(*faults, "-f", "json"))
    findings = found["several"]["findings"] + found["oneLine"]["findings"]
    lines = [line_of(FAULTS, mark) for mark in ("first", "second", "third", "both", "both")]
    assert [(f["kind"], f["location"]["line"]) for f in findings] == [
        ("forbidden", line) for line in lines
    ]
    assert len({finding["fingerprint"] for finding in findings}) == len(findings)


def test_fingerprints_stay_when_lines_move(cli, faults, tmp_path):
    def fingerprints(classes):
        found = results(cli("check", classes, *faults[2:], "-f", "json")).values()
        return [finding["fingerprint"] for result in found for finding in result["findings"]]

    moved = compile_java(tmp_path, Faults="\n\n\n" + FAULTS, Door=DOOR)
    assert fingerprints(moved) == fingerprints(faults[1])


def test_the_fields_of_the_json_report(cli, faults):
    report = json.loads(cli(*faults, "-f", "json").out)
    assert report.keys() >= {"format", "results", "assumptions", "warnings"}
    assert (report["format"], report["warnings"]) == (1, [])
    assert "Faults#unfinished(boolean)" in [result["entry"] for result in report["results"]]
    for result in report["results"]:
        assert result.keys() >= {"guideline", "entry", "verdict", "findings"}
        assert result["guideline"] == "closed"
        for finding in result["findings"]:
            assert finding.keys() >= {"kind", "message", "fingerprint", "location"}
            assert finding["message"] and finding["fingerprint"]
            for step in finding["prefix"] + finding["cycle"]:
                assert step["event"] in (None, "open", "close", "knock")
                assert step["file"].endswith(".java")
                assert step["line"] or step["kind"] == "end"


@pytest.mark.parametrize("format_", ["json", "text"])
def test_the_same_input_gives_the_same_bytes(cli, faults, format_):
    reports = {in_new_process(*faults, "-f", format_, PYTHONHASHSEED=n).stdout for n in (1, 2)}
    assert reports == {cli(*faults, "-f", format_).out}


def test_the_output_file_holds_the_report(cli, faults, tmp_path):
    report = write(tmp_path / "report.json", "earlier")
    assert cli(*faults, "-f", "json", "-o", report) == (1, "", "")
    assert report.read_text(encoding="utf-8") == cli(*faults, "-f", "json").out
    assert list(tmp_path.iterdir()) == [report]


def test_the_text_report_quotes_the_source(cli, faults):
    out = cli(*faults, "--source-root", faults[1].with_name("src")).out
    assert f"Faults.java:{line_of(FAULTS, 'open for ever')}\n" in out
    assert "knock(); // again and again" in out
    assert "= trace: open (knock)^w" in out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"], ids=["LF", "CRLF"])
def test_guidelines_as_editors_save_them(cli, classes, closed, encoding, line_end):
    text = CLOSED.replace("closed", "fermé").replace("\n", line_end)
    closed.write_bytes(text.encode(encoding))
    found = results(cli("check", classes, "-g", closed, "-e", "Use#bad", "-f", "json"))["bad"]
    assert (found["guideline"], found["verdict"]) == ("fermé", "violates")
    closed.write_bytes(text.replace("accepting", "acepting").encode(encoding))
    assert cli("check", classes, "-g", closed).err.startswith(f"error: {closed}:10: ")


def test_entries_on_the_command_line_replace_those_of_the_guideline(cli, classes, closed):
    arguments = "check", classes, "-f", "json", "-g"
    assert {"good", "bad"} <= verdicts(cli(*arguments, closed)).keys()
    write(closed, f'entries = ["Use#good"]\n{CLOSED}')
    assert verdicts(cli(*arguments, closed)) == {"good": "adheres"}
    assert verdicts(cli(*arguments, closed, "-e", "Use#bad")) == {"bad": "violates"}


def test_the_demo(cli):
    status, out, err = cli("demo")
    assert (status, err) == (0, "")
    assert "authorised-access" in out and "error[authorised-access]" not in out
    assert "error[logged-access]" in out and ")^w" in out


def test_check_from_python(classes, closed):
    report = guideforce.check([classes], [closed], entries=["Use#*"])
    assert report == guideforce.check(str(classes), closed, (), "Use#*")
    assert (type(report), report.verdict, report.exit_status) == (guideforce.Report, "violates", 1)
    bad, good = report.results
    assert (good.entry, good.verdict, good.findings) == ("Use#good()", "adheres", ())
    assert (bad.entry, bad.findings[0].trace) == ("Use#bad()", "open")
    assert bad.findings[0].location == guideforce.Location("Use", "bad", "Use.java", 3)


def test_bad_input_from_python(classes, closed):
    with pytest.raises(guideforce.InputError, match="no input is given"):
        guideforce.check([], [closed])
    with pytest.raises(guideforce.InputError, match="no guideline is given"):
        guideforce.check([classes], [])


def test_the_public_names():
    names = ["Finding", "InputError", "Location", "Report", "Result", "Step", "check"]
    assert guideforce.__all__ == names
    assert [getattr(guideforce, name).__name__ for name in names] == names
    assert not hasattr(guideforce, "absent")


def test_help_imports_none_of_the_analysis():
    script = "import sys, guideforce.cli.main as m; m.run(['--help']); print(*sys.modules)"
    words = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert "Usage:" in words
    assert not {"jpype", "py4j", "lark", "guideforce.inference"}.intersection(words)
