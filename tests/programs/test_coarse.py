"""Less precision gives more findings, never fewer: no budget hides a violation."""

from dataclasses import fields, replace

import pytest

from guideforce.api import options
from guideforce.budgets import Budgets
from guideforce.checker.checking import run_check
from guideforce.witness import derivations, descent
from tests.programs.cases import CASES, HERE, Case, Place
from tests.support import javac

_LIMITS = [each.name for each in fields(Budgets) if each.type is int]
_BUDGETS = {
    "small": Budgets(question=60, passes=1, paths=1, signatures=1, local_objects=2, regions=2),
    "zero": Budgets(**dict.fromkeys(_LIMITS, 0), proves_loops=False),
}
_VIOLATING = list({case.path: case for case in CASES if case.marked("violates")}.values())
_SHARES = [(case, size) for n, size in enumerate(_BUDGETS) for case in _VIOLATING[n::2]]
"""Each program once, for one release and with one of the budgets."""


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return javac(sorted(HERE.glob("library/*/*.java")), tmp_path_factory.mktemp("library"))


@pytest.mark.parametrize("case", [Case(p, 17) for p in sorted(HERE.glob("coarse/*.java"))], ids=str)
def test_programs_that_are_made_to_reach_a_budget(library, tmp_path, case):
    classes = javac([case.path], tmp_path, classpath=[library])
    chosen = options(classes, case.guidelines, library, models=HERE / "library" / "support.model")
    for budgets in (*_BUDGETS.values(), *(Budgets(**{limit: 0}) for limit in _LIMITS)):
        found = _places(run_check(replace(chosen, budgets=budgets)))
        assert found >= case.marked("violates").keys(), budgets


@pytest.mark.parametrize(("case", "size"), _SHARES, ids=str)
def test_no_violation_is_missed(workshop, case, size):
    assert _places(workshop.check(case, budgets=_BUDGETS[size])) >= case.marked("violates").keys()


@pytest.mark.parametrize("case", _VIOLATING[::16], ids=str)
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
