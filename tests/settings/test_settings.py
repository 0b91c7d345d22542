"""guideforce.toml: where it is found, what it sets, and what it leaves out of a report."""

import codecs

import pytest

import guideforce
from tests.cli.helpers import write
from tests.support import compile_java

DISK = "class Disk { static void erase() {} }"
APP = """\
public class App {
    public static void clean() {}
    public static void direct() { Disk.erase(); }
    public static void lambda() { Runnable r = () -> Disk.erase(); r.run(); }
    public static void helped() { Helper.wipe(); }
    static class Helper { static void wipe() { Disk.erase(); } }
}
"""
BASE = 'format = 1\nguidelines = ["banned.toml"]\n'


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("app"), App=APP, Disk=DISK)


@pytest.fixture
def settings(project):
    return lambda text="": write(project / "guideforce.toml", BASE + text)


def statuses(report):
    return {
        result["entry"]: (result["verdict"], *(each["status"] for each in result["findings"]))
        for result in report["results"]
    }


def test_it_is_found_from_a_folder_below(check, settings, classes, project, monkeypatch):
    settings('entries = ["App#clean"]')
    (project / "module").mkdir()
    monkeypatch.chdir(project / "module")
    status, report = check(classes)
    assert (status, statuses(report)) == (0, {"App#clean()": ("adheres",)})


def test_it_is_not_found_outside_the_repository(
    cli, check, settings, classes, project, monkeypatch
):
    file = settings()
    (project / "other" / ".git").mkdir(parents=True)
    monkeypatch.chdir(project / "other")
    status, _, err = cli("check", classes)
    assert (status, "no guideline is given" in err) == (2, True)
    assert check(classes, "--settings", file)[0] == 1


def test_the_command_line_takes_precedence(check, settings, classes):
    settings('entries = ["App#clean"]')
    assert list(statuses(check(classes, "-e", "App#direct")[1])) == ["App#direct()"]
    assert [each["name"] for each in check(classes, "-g", "xss")[1]["guidelines"]] == ["xss"]


def test_both_class_paths_are_searched(check, settings, classes, project):
    (project / "lib").mkdir()
    (project / "lib" / "Disk.class").write_bytes((classes / "Disk.class").read_bytes())
    settings('classpath = ["lib"]')
    inputs = classes / "App.class", classes / "App$Helper.class"
    assert check(*inputs, "-cp", project / ".git")[1]["warnings"] == []


def test_the_python_api_does_not_read_it(settings, classes):
    settings('exclude = ["App"]')
    assert guideforce.check(classes, "banned.toml").exit_status == 1


def test_as_windows_saves_it(check, settings, classes, project):
    expected = settings() and check(classes)
    text = BASE.replace('"banned.toml"', r"'.\banned.toml '").replace("\n", "\r\n")
    (project / "guideforce.toml").write_bytes(codecs.BOM_UTF16_LE + text.encode("utf-16-le"))
    assert check(classes) == expected


def test_suppressed_findings_keep_their_verdict_and_fail_no_build(check, settings, classes):
    settings('[[suppress]]\nclass = "App"\nreason = "a scratch disk"')
    status, report = check(classes)
    assert (status, report["suppressed"]) == (0, 3)
    assert statuses(report)["App#helped()"] == ("violates", "suppressed")
    assert report["results"][-1]["findings"][0]["justification"] == "a scratch disk"


def test_suppressing_a_method_covers_its_lambdas_and_not_its_callees(check, settings, classes):
    tables = (f'[[suppress]]\nmethod = "App#{m}"\nreason = "x"\n' for m in ("lambda", "helped"))
    settings("".join(tables))
    status, report = check(classes)
    assert (status, report["suppressed"]) == (1, 1)
    assert statuses(report)["App#lambda()"] == ("violates", "suppressed")
    assert report["unused_suppressions"] == ["guideforce.toml:6: App#helped"]


def test_suppressing_by_fingerprint_and_guideline(check, settings, classes):
    settings()
    name = check(classes)[1]["results"][-1]["findings"][0]["fingerprint"]
    settings(
        f'[[suppress]]\nfingerprint = "{name}"\nreason = "x"\n'
        '[[suppress]]\nclass = "App"\nguideline = "xss"\nreason = "x"\n'
        '[[suppress]]\nclass = "App"\nguideline = "baned"\nreason = "x"\n'
    )
    status, report = check(classes)
    assert (status, report["suppressed"]) == (1, 1)
    (unused,) = report["unused_suppressions"]
    assert unused == "guideforce.toml:10: baned in App; did you mean 'banned'?"


def test_exclusions_are_counted_and_turn_nothing_into_adheres(check, settings, classes):
    settings('exclude = ["App#direct", "App#lam*", "App$Helper", "gen.*"]')
    status, report = check(classes)
    assert (status, report["excluded_entries"], report["excluded_findings"]) == (0, 2, 3)
    assert list(statuses(report)) == ["App#<init>()", "App#clean()"]
    assert report["warnings"] == ["guideforce.toml:3: 'gen.*' excludes no entry and no finding"]


def test_excluded_code_is_still_analysed(check, settings, classes):
    settings('exclude = ["Disk", "App#helped"]\nentries = ["App#direct", "App#helped"]')
    assert statuses(check(classes)[1]) == {"App#direct()": ("violates", "new")}


MISTAKES = [
    ("basline = 'b.json'", 3, "unknown key 'basline'; did you mean 'baseline'?"),
    ("entries = [\n'App#clean',\n'App.direct']", 5, "did you mean 'App#direct'?"),
    ("entries = ['App#claen']", 3, "did you mean 'clean'?"),
    ("timeout = '5'", 3, "a number of seconds"),
    ("timeout = nan", 3, "a number of seconds"),
    ("effort = 0", 3, "a whole number from 1 on"),
    ("effort = 1.5", 3, "a whole number from 1 on"),
    ("fail_on = 'trace'", 3, "must be 'possible' or 'traced'; did you mean 'traced'?"),
    ("fail_on = true", 3, "must be 'possible' or 'traced'"),
    ("models = ['baned.toml']", 3, "did you mean 'banned.toml'?"),
    ("exclude = ['*']", 3, "every entry is excluded"),
    ("exclude = ['src/gen/*']", 3, "is not a class or a method"),
    ("exclude = ['App#direct(int)']", 3, "write 'App#direct'"),
    ("[[suppress]]\nclass = 'A'\nreason = 'x'\n[[suppress]]\nclass = 'B'", 6, "needs a 'reason'"),
    ("[[suppress]]\nclass = 'A'\nreason = ' '", 3, "needs a 'reason'"),
    ("[[suppress]]\nreason = 'x'", 3, "exactly one of"),
    ("[[suppress]]\nmethod = 'App'\nreason = 'x'", 4, "use 'class'"),
]


@pytest.mark.parametrize(("text", "line", "message"), MISTAKES)
def test_a_mistake_is_reported_at_its_line(cli, settings, classes, text, line, message):
    settings(text)
    status, _, err = cli("check", classes)
    assert status == 2
    assert err.startswith(f"error: guideforce.toml:{line}: ") and message in err


@pytest.mark.parametrize(
    ("text", "message"),
    [("format = 2\nnew = 1", "upgrade it"), ("guidelines = 'securty'", "did you mean 'security'?")],
)
def test_a_mistake_in_the_first_line(cli, project, classes, text, message):
    write(project / "guideforce.toml", text)
    status, _, err = cli("check", classes)
    assert (status, "guideforce.toml:1: " in err, message in err) == (2, True, True)
