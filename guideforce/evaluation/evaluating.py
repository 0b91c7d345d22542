"""Runs the evaluation: the ordinary checker on the servlets, then the effect programs."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from time import perf_counter

from msgspec.structs import replace

from guideforce import api
from guideforce.errors import InputError
from guideforce.evaluation.effects import judge_programs, own_programs
from guideforce.evaluation.keys import Case, own_cases, suite_cases
from guideforce.evaluation.paper import EFFECTS, SERVLETS, TOTAL, Category
from guideforce.evaluation.results import Evaluation, Outcome, Published, Row, row_of
from guideforce.evaluation.scoring import score
from guideforce.frontend.layouts import class_files
from guideforce.report.model import Report
from guideforce.resources import bundled, compiled

_SUITE_TITLE = "GuideForce on Securibench Micro"
_OWN_TITLE = "GuideForce on its own programs. These are not Securibench Micro"
_CREDIT = "Securibench Micro is by Benjamin Livshits, under the Apache License 2.0."
_COUNTEREXAMPLES = (
    "CE: of the programs that do violate, those with a counterexample at a real fault."
)
_SUITE_NOTES = (
    "Pass is by the published key, which the paper used. Audited, CE and the lines are by the"
    " audited key, which is model-labelled.",
    _COUNTEREXAMPLES,
    "Rows marked (own) count our own programs, which are not the paper's.",
    "The paper's total is as it prints it; its rows add up to 147/159.",
    _CREDIT,
)
_OWN_NOTES = (
    "The programs were written for GuideForce, and their answers are model-labelled. The figures"
    " cannot be compared with the paper's; for that, run: guideforce securibench CLASSES",
    _COUNTEREXAMPLES,
    f"The twelve categories are borrowed from the suite. {_CREDIT}",
)


def evaluate(classes: Path | None, classpath: Sequence[str] = ()) -> Evaluation:
    """With no classes, our own servlets stand in for the suite."""
    own = classes is None
    cases = own_cases() if own else suite_cases()
    if classes is not None:
        _require_suite(classes, cases)

    def row(title: str, parts: Sequence[Category], seconds: float | None = None) -> Row:
        packages = {part.package for part in parts}
        paper = None if own else sum((part.published for part in parts), Published())
        is_own = own or all(part in EFFECTS for part in parts)
        chosen = [each for each in outcomes if each.category in packages]
        return row_of(title, chosen, paper, seconds, own=is_own)

    start = perf_counter()
    libraries = [*classpath, *map(str, sorted(bundled("lib").glob("*.jar")))]
    report = api.check(classes or compiled("cases"), "securibench", libraries)
    outcomes: list[Outcome] = score(cases, report)
    subtotal = row("own servlets" if own else "Securibench Micro", SERVLETS, perf_counter() - start)
    effects = []
    for group in EFFECTS:
        began = perf_counter()
        outcomes += judge_programs(own_programs(group.package), group.package)
        effects.append(row(group.title, [group], perf_counter() - began))
    total = row("total", SERVLETS + EFFECTS, perf_counter() - start)
    return Evaluation(
        title=_OWN_TITLE if own else _SUITE_TITLE,
        is_securibench=not own,
        categories=tuple(row(each.title, [each]) for each in SERVLETS),
        subtotal=subtotal,
        effects=tuple(effects),
        total=total if own else replace(total, paper=TOTAL),
        cases=tuple(outcomes),
        notes=_OWN_NOTES if own else _SUITE_NOTES,
        warnings=_warnings(report),
    )


def _require_suite(classes: Path, cases: Sequence[Case]) -> None:
    with ExitStack() as stack:
        names = [file.name for file in class_files(classes, stack)]
    wanted = tuple(case.name for case in cases)
    if not any(name.endswith(wanted) for name in names):
        raise InputError(
            f"{classes}: this is not Securibench Micro, for it has no class such as {wanted[0]};"
            " give the suite's compiled classes, or no CLASSES to run GuideForce's own programs"
        )


def _warnings(report: Report) -> tuple[str, ...]:
    if any(each.location.line is None for result in report.results for each in result.findings):
        advice = "some classes have no line numbers, so their lines cannot be scored; use javac -g"
        return (*report.warnings, advice)
    return report.warnings
