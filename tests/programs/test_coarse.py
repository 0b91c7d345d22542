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


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return javac(sorted(HERE.glob("library/*/*.java")), tmp_path_factory.mktemp("library"))


@pytest.mark.parametrize("case", [Case(p, 17) for p in sorted(HERE.glob("coarse/*.java"))], ids=str)
def test_violations_are_found(library, tmp_path, case):
    classes = javac([case.path], tmp_path, classpath=[library])
    chosen = options(classes, case.guidelines, library, models=HERE / "library" / "support.model")
    results = run_check(replace(chosen, bounds=_BOUNDS)).results
    found = {Place(r.guideline, finding.location.line) for r in results for finding in r.findings}
    assert found >= case.marked("violates").keys()


@pytest.mark.parametrize("size", _LARGE)
@pytest.mark.parametrize("case", [case for case in CASES if case.marked("violates")], ids=str)
def test_what_large_programs_give_up_hides_no_violation(workshop, case, size):
    results = workshop.check(case, bounds=_LARGE[size]).results
    found = {Place(r.guideline, finding.location.line) for r in results for finding in r.findings}
    assert found >= case.marked("violates").keys()


@pytest.mark.parametrize("case", [case for case in CASES if case.marked("violates")][::3], ids=str)
def test_a_search_that_is_cut_short_keeps_every_verdict(workshop, case, monkeypatch):
    whole = workshop.check(case)
    monkeypatch.setattr(derivations, "_FREE_WAYS", 0)
    monkeypatch.setattr(descent, "_FREE_WORK", 0)
    monkeypatch.setattr(descent, "_OWN_WORK", 0)
    cut = workshop.check(case)
    assert [each.verdict for each in cut.results] == [each.verdict for each in whole.results]
