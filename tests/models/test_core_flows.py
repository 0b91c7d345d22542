"""The models of the core JDK claim the flows that the JVM shows."""

import re
import subprocess
from pathlib import Path

import pytest

import guideforce
from tests.support import javac, jdk

SOURCES = Path(__file__).with_name("core")
CLAIMS = {"tainted": True, "calls": True, "clean": False, "skips": False}
GUIDELINE = """
format = 1
name = "flows"
description = "The source does not reach the sink."

[taint]
sources = ["Probe#source"]

[events]
leak = { call = "Probe#sink", tainted = "arg0" }

[rule]
automaton = { initial = "s", accepting = ["s"], transitions = [] }
"""
ALTERNATION = """
format = 1
name = "alternation"
description = "Each open is followed by one close."

[events]
open = "Traces#open"
close = "Traces#close"

[rule.automaton]
initial = "closed"
accepting = ["closed"]
transitions = [["closed", "open", "opened"], ["opened", "close", "closed"]]
"""
FALSE_ALARMS = {"cleanCompletableFuture": "all the stages that thenApply makes are one region"}

SNIPPETS = {
    number: found[1]
    for number, line in enumerate((SOURCES / "Flows.java").read_text().splitlines(), start=1)
    if (found := re.search(r"public static void (\w+)", line))
}


def claim(snippet):
    return CLAIMS[re.match("[a-z]+", snippet)[0]]


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    return javac(sorted(SOURCES.glob("*.java")), tmp_path_factory.mktemp("flows"))


@pytest.fixture(scope="module")
def observed(classes):
    command = [jdk(17) / "bin" / "java", "-XX:TieredStopAtLevel=1", "-cp", classes, "Probe"]
    done = subprocess.run(command, capture_output=True, text=True, check=True, timeout=60)
    return {name: reached == "true" for name, reached in map(str.split, done.stdout.splitlines())}


@pytest.fixture(scope="module")
def report(classes, tmp_path_factory):
    guideline = tmp_path_factory.mktemp("guideline") / "flows.toml"
    guideline.write_text(GUIDELINE)
    return guideforce.check(classes, guideline, entries=[f"Flows#{kind}*" for kind in CLAIMS])


@pytest.fixture(scope="module")
def flagged(report):
    """A thread has a result of its own, so a finding is matched to its snippet by its line."""
    lines = [finding.location.line for result in report.results for finding in result.findings]
    return {SNIPPETS[max(start for start in SNIPPETS if start <= line)] for line in lines}


@pytest.mark.parametrize("snippet", SNIPPETS.values())
def test_the_jvm_and_the_models_agree(snippet, observed, flagged):
    assert observed[snippet] == claim(snippet), "on the JVM"
    if snippet in FALSE_ALARMS and snippet in flagged:
        pytest.xfail(FALSE_ALARMS[snippet])
    assert (snippet in flagged) == claim(snippet), "in the models"


def test_nothing_is_inconclusive(report):
    assert [result.entry for result in report.results if result.reason] == []


def test_models_end_and_keep_the_order_of_callbacks(classes, tmp_path):
    (tmp_path / "alternation.toml").write_text(ALTERNATION)
    entries = ["Traces#good*", "Traces#bad*"]
    results = guideforce.check(classes, tmp_path / "alternation.toml", entries=entries).results
    verdicts = {result.entry: result.verdict for result in results}
    assert verdicts == {entry: "violates" if "#bad" in entry else "adheres" for entry in verdicts}
