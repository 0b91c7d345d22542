"""No violation is missed under bounds so tight that small programs reach them."""

from dataclasses import replace

import pytest

from guideforce.api import options
from guideforce.checker.checking import run_check
from guideforce.inference.bounds import Bounds, Scale
from guideforce.witness import derivations, descent
from tests.programs.cases import CASES, HERE, Case, Place
from tests.support import javac

_BOUNDS = Bounds(paths=1, signatures=1, local_objects=2, regions=2)
_LARGE = {
    "tight": Bounds(roomy=1),
    "crowded": Bounds(scale=Scale.CROWDED),
    "swamped": Bounds(scale=Scale.SWAMPED),
}
_VIOLATING = [case for case in CASES if case.marked("violates")]
_RESOURCES = ("Streams", "SummedStreams", "Locks", "Pools", "Database", "LockHelpers")


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return javac(sorted(HERE.glob("library/*/*.java")), tmp_path_factory.mktemp("library"))


@pytest.mark.parametrize("case", [Case(p, 17) for p in sorted(HERE.glob("coarse/*.java"))], ids=str)
def test_violations_are_found(library, tmp_path, case):
    classes = javac([case.path], tmp_path, classpath=[library])
    chosen = options(classes, case.guidelines, library, models=HERE / "library" / "support.model")
    assert _places(run_check(replace(chosen, bounds=_BOUNDS))) >= case.marked("violates").keys()


@pytest.mark.parametrize("size", _LARGE)
@pytest.mark.parametrize("case", _VIOLATING, ids=str)
def test_what_large_programs_give_up_hides_no_violation(workshop, case, size):
    assert _places(workshop.check(case, bounds=_LARGE[size])) >= case.marked("violates").keys()


@pytest.mark.parametrize("case", [c for c in CASES if c.path.stem in _RESOURCES], ids=str)
def test_sketches_add_no_false_alarm_about_resources(workshop, case):
    report = workshop.check(case, bounds=_LARGE["crowded"])
    assert _places(report) <= {*case.marked("violates"), *case.marked("false alarm")}
    assert any("only sketched" in warning for warning in report.warnings)


def test_a_check_that_takes_too_many_steps_starts_again_with_sketches(workshop):
    case = next(case for case in CASES if case.path.stem == "Streams")
    hurried = Bounds(most_steps=50, most_passes=0)
    sketched, whole = (workshop.check(case, bounds=replace(hurried, effort=n)) for n in (1, 9999))
    assert sketched == workshop.check(case, bounds=_LARGE["crowded"]) != whole
    assert whole == workshop.check(case)


@pytest.mark.parametrize("case", _VIOLATING[::3], ids=str)
def test_a_search_that_is_cut_short_keeps_every_verdict(workshop, case, monkeypatch):
    whole = workshop.check(case)
    monkeypatch.setattr(descent, "_FREE_WORK", 0)
    monkeypatch.setattr(descent, "_OWN_WORK", 0)
    assert _places(workshop.check(case)) == _places(whole)
    monkeypatch.setattr(derivations, "_FREE_WAYS", 0)
    cut = workshop.check(case)
    assert [each.verdict for each in cut.results] == [each.verdict for each in whole.results]


def _places(report):
    return {Place(r.guideline, f.location.line) for r in report.results for f in r.findings}
