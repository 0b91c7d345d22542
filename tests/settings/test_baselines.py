"""A baseline outlives edits and compilers, and lets no new fault through."""

import json
import shutil

import pytest

from tests.cli.helpers import write
from tests.support import compile_java

DISK = """\
public class Disk implements AutoCloseable {
    public static class Fast extends Disk {}
    public void erase() {}
    public void close() { }
}
"""
APP = """\
public class App {
    // first
    public static void direct(Disk disk) {
        disk.erase();
        // second
    }
    public static void lambda(Disk disk) { Runnable r = () -> disk.erase(); r.run(); }
    public static void anonymous(Disk disk) {
        new Runnable() { public void run() { disk.erase(); } }.run();
    }
    public static void resource(Disk disk) {
        try (Disk other = new Disk()) { other.erase(); } finally { disk.erase(); }
    }
    private static void secret() {}
    public static class Inner {
        public static void reaches() {
            secret();
            // third
        }
    }
}
"""
MORE = """\

    static Runnable more() { return () -> {}; }
    static Object another() { return new Object() {}; }
"""
ARGUMENTS = "-g", "banned.toml"


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("app"), App=APP, Disk=DISK)


@pytest.fixture
def baseline(check, classes, project):
    guideline = project / "banned.toml"
    write(guideline, guideline.read_text().replace('"Disk#erase"', '["Disk#erase", "App#secret"]'))
    assert check(classes, *ARGUMENTS, "--write-baseline", "known.json")[0] == 0
    return project / "known.json"


@pytest.fixture
def recheck(check, baseline, project):
    def run(source, *options, release=17):
        classes = compile_java(project, *options, release=release, App=source, Disk=DISK)
        return check(classes, *ARGUMENTS, "--baseline", baseline)

    return run


def new_lines(report):
    findings = (each for result in report["results"] for each in result["findings"])
    return {each["location"]["line"] for each in findings if each["status"] == "new"}


def test_known_findings_are_marked_and_fail_no_build(check, classes, baseline):
    status, report = check(classes, *ARGUMENTS, "--baseline", baseline)
    known = json.loads(baseline.read_text())["findings"]
    assert (status, report["baselined"], report["stale_baseline"]) == (0, len(known), [])
    assert known == sorted(known, key=lambda each: list(each.values()))
    assert all(each["verdict"] == "violates" for each in report["results"] if each["findings"])


@pytest.mark.parametrize(("release", "debug"), [(8, "-g"), (17, "-g:none"), (25, "-g")])
def test_it_survives_renumbering_and_other_compilers(recheck, release, debug):
    edited = APP.replace("// first", MORE).replace("direct(Disk", "direct(Disk.Fast")
    status, report = recheck(edited, debug, release=release)
    assert (status, report["stale_baseline"]) == (0, [])


def test_a_second_fault_in_a_method_is_new(recheck):
    edited = APP.replace("// second", "disk.erase();").replace("// third", "secret();")
    status, report = recheck(edited, release=8)
    assert (status, new_lines(report)) == (1, {5, 18})


def test_a_repaired_fault_is_stale(recheck):
    status, report = recheck(APP.replace("        disk.erase();\n", ""))
    (stale,) = report["stale_baseline"]
    assert (status, stale.startswith("banned in App#direct (")) == (0, True)


def test_entries_of_other_guidelines_are_not_stale(check, classes, baseline):
    assert check(classes, "-g", "xss", "--baseline", baseline)[1]["stale_baseline"] == []


def test_an_incomplete_analysis_still_gives_3(check, classes, baseline, project):
    copy = shutil.copytree(classes, project / "copy")
    write(copy / "Broken.class", "")
    assert check(copy, *ARGUMENTS, "--baseline", baseline)[0] == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "known.json: there is no such baseline"),
        ('{\n<<<<<<< HEAD\n"format": 1', "known.json:2: not valid JSON: it holds a merge conflict"),
        ('{"format": 2}', "reads baseline format 1; upgrade it"),
        ('{"format": 1, "results": []}', "known.json: not a baseline"),
        ("[" * 100_000, "known.json: not a baseline"),
    ],
    ids=["missing", "conflict", "later", "report", "deep"],
)
def test_a_bad_baseline(cli, classes, project, text, message):
    if text:
        write(project / "known.json", text)
    status, _, err = cli("check", classes, *ARGUMENTS, "--baseline", "known.json")
    assert (status, message in err) == (2, True), err
