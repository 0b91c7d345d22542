"""Whichever stage the time runs out in, the entry is inconclusive."""

from itertools import count

import pytest

from guideforce.checker.checking import run_check
from guideforce.inference import clock
from guideforce.report.model import OUT_OF_TIME
from tests.stages import Stages

MAIN = "public static void main(String[] args) { sink(source().trim()); }"


@pytest.fixture(scope="module")
def stages(tmp_path_factory):
    return Stages(tmp_path_factory.mktemp("timeout"), MAIN)


@pytest.mark.parametrize("phase", ["Building the call graph", "Following data", "Typing methods"])
def test_a_clock_that_races_from_one_phase_on(stages, monkeypatch, phase):
    ticks, phases = count(step=100), []
    monkeypatch.setattr(clock, "monotonic", lambda: next(ticks) if phase in phases else 0)
    options = stages.options(timeout=10, progress=lambda name, *_: phases.append(name))
    (result,) = run_check(options).results
    assert (result.verdict, result.reason) == ("inconclusive", OUT_OF_TIME)
    assert phases[-1] == (phase if phase != "Typing methods" else "Judging")
