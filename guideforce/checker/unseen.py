"""What a report says about classes that are damaged or missing."""

from collections.abc import Iterator, Sequence

from guideforce.checker.assumptions import some_of
from guideforce.checker.options import Options
from guideforce.checker.workspace import Workspace
from guideforce.guideline.patterns import Pattern
from guideforce.names import is_array
from guideforce.report.model import Result

_ONLY_IN_NEWER_JDKS = {"java.lang.MatchException"}


def damaged_results(workspace: Workspace, options: Options) -> Iterator[Result]:
    """One for each guideline and each damaged class that may hold an entry."""
    for guideline in options.guidelines:
        for name, why in workspace.loader.damaged.items():
            if _may_hold_entry(name, options.entries or guideline.entries):
                yield Result(guideline.name, f"{name}#*", "inconclusive", reason=why)


def missing_warnings(workspace: Workspace) -> Iterator[str]:
    """At most one, for all that the inputs call or extend, whether or not an entry reaches it."""
    classes = workspace.classes
    hierarchy = classes.hierarchy
    used = {*classes.mentioned, *(n for i in classes.application.values() for n in i.parents)}
    used -= {*workspace.loader.damaged, *_ONLY_IN_NEWER_JDKS}
    if missing := [name for name in used if not (is_array(name) or hierarchy.exists(name))]:
        yield (
            f"{len(missing)} {'class is' if len(missing) == 1 else 'classes are'} missing"
            f" ({some_of(missing)}). They are taken for library code that may extend anything,"
            " which can add false alarms and hide events inside them; give them with --classpath"
        )


def _may_hold_entry(name: str, patterns: Sequence[Pattern]) -> bool:
    return not patterns or any(each.name is None or each.fits_class(name) for each in patterns)
