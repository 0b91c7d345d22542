"""What a report says about classes that are damaged, missing, or in a jar inside an input."""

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


def unseen_assumptions(workspace: Workspace) -> Iterator[str]:
    if jars := _inner_jars(workspace):
        yield (
            "the jars inside the inputs are libraries, so their code is not checked, even that of"
            f" your own modules: {some_of(jars)}"
        )
    if damaged := workspace.loader.damaged:
        yield (
            "a damaged class runs only where it is named, or where an abstract method is called on"
            f" an object of the caller's: {some_of(damaged)}"
        )


def unseen_warnings(workspace: Workspace) -> Iterator[str]:
    yield from _missing_warnings(workspace)
    domains = set(filter(None, map(_domain, workspace.classes.hierarchy.inputs)))
    jars = _inner_jars(workspace).items()
    if own := [jar for jar, classes in jars if not domains.isdisjoint(map(_domain, classes))]:
        yield (
            f"{some_of(own)}: a jar inside an input is not checked, though its packages look like"
            " yours; name your own modules as inputs too"
        )


def _inner_jars(workspace: Workspace) -> dict[str, set[str]]:
    """Each that has classes which are not also among the inputs, with those."""
    inputs = workspace.classes.hierarchy.inputs.keys()
    jars = workspace.loader.libraries.inside_inputs.items()
    return {jar: others for jar, classes in jars if (others := classes - inputs)}


def _domain(name: str) -> tuple[str, ...]:
    """The start of the package, as in com.acme."""
    return tuple(name.split(".")[:-1][:2])


def _missing_warnings(workspace: Workspace) -> Iterator[str]:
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
