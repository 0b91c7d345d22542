"""What `check` makes of a guideline that says nothing about the program."""

import json

import pytest

from tests.support import compile_java

DOOR = "public class Door { void open() {} void close() {} void lock() {} }"
USE = """
public class Use {
    public static void opens() { new Door().open(); }
    public static void idles() { }
    public static void spins() { while (true) { } }
    public static void repeats() { while (true) { new Door().open(); } }
    public static void recurs() { recurs(); }
    public static void crashes() { Door door = null; door.toString(); }
    public static void exits() { System.exit(0); }
    static void refers(java.io.StringReader reader) { Runnable later = reader::close; }
}
"""


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("vacuity"), Door=DOOR, Use=USE)


@pytest.fixture
def check(cli, classes):
    def checked(guideline, entry="Use#opens"):
        outcome = cli("check", classes, "-g", guideline, "-e", entry, "-f", "json")
        assert outcome.out, outcome.err
        return json.loads(outcome.out)

    return checked


def test_every_run_violates_a_rule_that_allows_nothing(check, door):
    report = check(door('ltl = "open & close"'), "Use#*s")
    assert len(report["results"]) >= 7
    assert all(r["verdict"] == "violates" and r["findings"] for r in report["results"])
    assert "allows no trace at all" in report["warnings"][0]


def test_a_rule_that_allows_everything(check, door):
    report = check(door('ltl = "G(open | close)"'))
    assert report["results"][0]["verdict"] == "adheres"
    assert "allows every trace" in report["warnings"][0]


@pytest.mark.parametrize(
    ("pattern", "is_called"),
    [
        ("Door#open", True),
        ("D*#o*", True),
        ("Door#<init>", True),
        ("java.lang.System#exit(int)", True),
        ("java.io.Closeable#close", True),
        ("Door#lock", False),
        ("Door#close", False),
    ],
)
def test_events_that_never_occur(check, write, pattern, is_called):
    warnings = check(write(f'events.banned = "{pattern}"\nrule.ltl = "G !banned"'))["warnings"]
    assert ["no call in the inputs matches" in each for each in warnings] == [True] * (
        not is_called
    )


def test_a_bundled_guideline_need_not_apply(check):
    assert check("weak-hash")["warnings"] == []
