"""A finding is traced, or says what it has guessed. These are real checks."""

import pytest

import guideforce
from tests.cli.helpers import DOOR, line_of, write
from tests.models.harness import CASES
from tests.support import compile_java

STORE = """\
package lib;

public interface Store {
    void put(String text);
    String take();
}
"""
USE = """\
import java.security.MessageDigest;
import lib.Store;

public class Use {
    public static void guessed(Store store) {
        store.put(Probe.source()); // kept
        Probe.sink(store.take()); // guessed
    }

    public static void both(Store store, boolean isDirect) {
        store.put(Probe.source());
        String direct = relay(relay(relay(Probe.source()))); // direct
        Probe.sink(isDirect ? direct : store.take());
    }

    static String relay(String text) { return text.trim(); }

    public static void waits(java.util.Random random) {
        Door.open();
        while (random.nextBoolean()) {}
        Door.close();
    }

    public static void spins() {
        Door.open();
        while (true) {}
    }

    public static void unknownHash(String name) throws Exception {
        MessageDigest.getInstance(name);
    }

    public static void knownHash() throws Exception {
        MessageDigest.getInstance("MD5");
    }
}
"""
PROBE = """\
class Probe {
    static String source() { return System.lineSeparator(); }
    static void sink(Object value) {}
}
"""
FLOWS = CASES / "flows.toml"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("library"), Store=STORE)


@pytest.fixture(scope="module")
def classes(library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("use")
    return compile_java(folder, classpath=[library], Use=USE, Probe=PROBE, Door=DOOR)


@pytest.fixture
def finding(classes, library):
    def only(method, guideline):
        (result,) = guideforce.check(classes, guideline, library, f"Use#{method}").results
        (found,) = result.findings
        assert result.verdict == "violates"
        return found

    return only


def guess_steps(finding):
    return [step for step in (*finding.prefix, *finding.cycle) if step.guess]


def assert_traced(finding):
    assert finding.certainty == "traced"
    assert (finding.guesses, finding.unmodelled, guess_steps(finding)) == ((), (), [])


def test_what_the_default_keeps_is_a_guess(finding):
    found = finding("guessed", FLOWS)
    assert (found.certainty, found.location.line) == ("possible", line_of(USE, "guessed"))
    assert any("lib.Store#put may keep" in each for each in found.guesses)
    assert "lib.Store#put(java.lang.String)" in found.unmodelled
    assert line_of(USE, "kept") in [step.line for step in guess_steps(found)]


def test_a_traced_path_wins_though_it_is_longer(finding):
    found = finding("both", FLOWS)
    assert_traced(found)
    assert [s.line for s in found.prefix if s.kind == "source"] == [line_of(USE, "direct")]


def test_a_silent_loop_is_possible_only_if_it_has_a_way_out(finding, closed):
    waits, spins = finding("waits", closed), finding("spins", closed)
    assert (waits.kind, waits.certainty, waits.unmodelled) == ("silent", "possible", ())
    assert "has a way out" in waits.guesses[0] and guess_steps(waits)
    assert spins.kind == "silent"
    assert_traced(spins)


def test_an_unknown_algorithm_is_a_guess(finding):
    unknown = finding("unknownHash", "weak-hash")
    assert unknown.certainty == "possible" and unknown.guesses and guess_steps(unknown)
    assert_traced(finding("knownHash", "weak-hash"))


def test_a_suggested_model_settles_the_guess(cli, classes, library, tmp_path):
    asked = classes, "-cp", library, "-g", FLOWS, "-e", "Use#guessed"
    assert cli("check", *asked).status == 1
    assert cli("check", *asked, "--fail-on", "traced").status == 0

    status, suggested, _ = cli("models", "suggest", *asked)
    assert status == 0 and "class lib.Store\n    # put(java.lang.String) = pure\n" in suggested
    models = write(tmp_path / "store.model", suggested)
    assert cli("check", *asked, "--models", models).status == 1
    write(models, suggested.replace("    # ", "    "))
    assert cli("check", *asked, "--models", models).status == 0

    write(models, "format 1\nclass lib.Store\n    put = absorbs\n    take = value\n")
    assert cli("check", *asked, "--models", models, "--fail-on", "traced").status == 1
