"""What the steps of real findings say, and what they leave out."""

import re

import pytest

import guideforce
from guideforce.report.names import plain, short
from tests.cli.helpers import line_of
from tests.support import compile_java

PROGRAM = """
import java.io.*;
public class Cases {
    private static void open() {}
    private static void close() {}
    private static void bad() {}
    static class Loaded { static { bad(); } static void use() {} }
    static class Made { Made() { bad(); } }
    public static void names() {
        Runnable r = () -> {
            Loaded.use();
            new Made();
        };
        r.run();
    }
    public static void tasks() {
        new Thread(() -> bad()).start();
        new Thread(() -> bad()).start();
    }
    public static void tasks(int n) { new Thread(() -> bad()).start(); }
    public static void rethrown(Reader given) throws IOException {
        open();
        try (StringReader in = new StringReader("")) {
            given.read(); // fails
        } finally {
            System.out.println();
        }
        close();
    }
    public static void leak(File file) throws IOException { new FileReader(file); }
    public static void locked(java.util.concurrent.locks.Lock lock) { lock.lock(); }
}
"""
GUIDELINE = """
format = 1
name = "doors"
[events]
open = "Cases#open"
close = "Cases#close"
bad = "Cases#bad"
[rule]
ltl = "G !bad & G(open -> F close)"
"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("steps")
    (folder / "doors.toml").write_text(GUIDELINE)
    classes = compile_java(folder, release=8, Cases=PROGRAM)
    return guideforce.check(classes, [folder / "doors.toml", "stream-closed", "lock-released"])


def findings(report, method):
    results = (each for each in report.results if each.entry.startswith(f"Cases#{method}("))
    return [finding for result in results for finding in result.findings]


def test_no_name_is_the_compilers(report):
    found = [finding for result in report.results for finding in result.findings]
    steps = [step for finding in found for step in finding.prefix + finding.cycle]
    said = [*report.assumptions, *(each.message for each in [*found, *steps])]
    said += [step.method for step in steps]
    assert not re.search(r"lambda\$|\$\$Lambda|access\$|<\w+>|guideforce\.model", "\n".join(said))
    assert {"enters a lambda in Cases#names", "enters new Cases.Made"} <= set(said)
    assert "the static initialiser of Cases.Loaded" in said


def test_each_finding_marks_the_step_at_its_location(report):
    for finding in (finding for result in report.results for finding in result.findings):
        (step,) = (each for each in finding.prefix + finding.cycle if each.at_fault)
        assert (step.file, step.line) == (finding.location.file, finding.location.line)


def test_tasks_are_named_by_their_enclosing_method(report):
    tasks = {r.entry: r.findings for r in report.results if r.findings and "lambda" in r.entry}
    assert list(tasks) == [f"Cases#tasks (lambda {n})" for n in (1, 2, 3)]


def test_rethrows_are_left_out(report):
    (finding,) = findings(report, "rethrown")
    assert (
        finding.message
        == "after 'open', 'close' may still be owed when the run ends in an exception"
    )
    assert [step.kind for step in finding.prefix] == ["event", "throw", "end"]
    assert finding.prefix[1].line == line_of(PROGRAM, "fails")


def test_a_per_object_finding_names_the_object_and_its_debt(report):
    (leak,), (locked,) = findings(report, "leak"), findings(report, "locked")
    assert leak.message == "the new FileReader may still owe 'close' when the run returns"
    assert "the receiver of Lock#lock may still owe 'unlock'" in locked.message


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("a.B$C#m(int)", "B.C#m"),
        ("a.B$1#run", "B$1#run"),
        ("@a.Param", "@Param"),
        ("a.B#lambda$new$0", "a lambda in new B"),
        ("a.B#lambda$0", "a lambda in B"),
        ("a.B$$Lambda3#run", "a lambda in B"),
        ("a.B#access$000", "a private member of B"),
        ("guideforce.model.Cursor#next", "a library object's next"),
    ],
)
def test_short_names(name, shown):
    assert short(name) == shown


def test_a_sentence_keeps_the_names_that_the_source_has():
    sentence = "the body of a.B#lambda$go$0(int, a.C) calls a.B#go(int)."
    assert plain(sentence) == "the body of a lambda in a.B#go calls a.B#go(int)."
