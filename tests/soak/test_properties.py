"""Results are local, and less precision never hides a fault."""

from dataclasses import replace

import pytest

from guideforce.checker.checking import run_check
from tests.soak.batches import BUDGETS, batch
from tests.soak.harness import compare, recording

_ALL = ("traces", "taint", "leases", "latches")


def changed_by_unrelated_code(jvm, whole, kept):
    """The results for the first programs of a batch that differ when the others are there too."""
    with recording(jvm, whole) as (_, chosen):
        names = {program.name for program in whole.programs[:kept]}
        files = sorted(chosen.inputs[0].iterdir())
        own = tuple(file for file in files if file.stem.partition("$")[0] in names)
        alone = run_check(replace(chosen, inputs=own)).results
        together = {(each.guideline, each.entry): each for each in run_check(chosen).results}
    assert any(each.findings for each in alone)
    pairs = [(each, together[each.guideline, each.entry]) for each in alone]
    return [pair for pair in pairs if _essence(pair[0]) != _essence(pair[1])]


def _essence(result):
    return result.verdict, [(f.kind, f.location, f.certainty) for f in result.findings]


@pytest.mark.parametrize(("seed", "budgets"), [(0, "default"), (1, "narrow")])
def test_unrelated_programs_change_no_result(jvm, seed, budgets):
    whole = batch(seed, (_ALL, ("taint",)), (budgets, 9))
    assert changed_by_unrelated_code(jvm, whole, 3) == []


def test_no_budget_loses_a_violation_that_a_run_confirms(jvm):
    theme = ("taint", "leases"), ("taint", "leases")
    with recording(jvm, batch(2, theme, ("default", 4))) as (recorded, chosen):
        for name, budgets in BUDGETS.items():
            misses, counts = compare(recorded, replace(chosen, budgets=budgets))
            assert misses == [], name
            assert counts["alarms"] > counts["unconfirmed"]
