"""A case's name claims a flow, or none. The JVM and GuideForce must both agree with it."""

import re
from functools import cache

import pytest

from tests.models.harness import CASES, Harness, cases_in

SOURCES = [CASES / f"{name}.java" for name in ("Flows", "Streams", "Texts", "Numbers", "Servlets")]
SOURCE_OF = {case: source for source in SOURCES for case in cases_in(source).values()}
TRACES = CASES / "Traces.java"
CLAIMS = {"tainted": "leaks", "calls": "leaks", "clean": "clean", "skips": "clean"}


@pytest.fixture(scope="module")
def harness(tmp_path_factory):
    return Harness([*SOURCES, TRACES], tmp_path_factory.mktemp("flows"))


@pytest.fixture(scope="module")
def observed(harness):
    return harness.run(SOURCES)


@pytest.fixture(scope="module")
def flagged(harness):
    return cache(harness.flagged)


@pytest.mark.parametrize("case", SOURCE_OF)
def test_the_jvm_and_the_models_agree(case, observed, flagged):
    claim = CLAIMS[re.search("#([a-z]+)", case)[1]]
    assert observed[case] == claim, "on the JVM"
    assert (case in flagged(SOURCE_OF[case])) == (claim == "leaks"), "in the models"


def test_the_servlet_api_need_not_be_on_the_class_path(flagged):
    source = CASES / "Servlets.java"
    assert flagged(source, with_libraries=False) == flagged(source)


@pytest.mark.parametrize("case", cases_in(TRACES).values())
def test_models_end_and_keep_the_order_of_callbacks(harness, case):
    """Entries share a heap, so each is checked alone."""
    verdicts = {result.verdict for result in harness.check(TRACES, [case], "alternation").results}
    assert ("violates" in verdicts) == ("#bad" in case)
