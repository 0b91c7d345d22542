"""Warns of a guideline whose verdict says nothing about the program."""

from collections.abc import Iterator

from guideforce.guideline.model import Guideline
from guideforce.guideline.patterns import Pattern
from guideforce.link.classes import Classes
from guideforce.link.kotlin import DEFAULT, DEFAULT_IMPLS
from guideforce.link.matching import Matcher
from guideforce.names import CallKind, MethodRef


def vacuity_warnings(guideline: Guideline, classes: Classes) -> Iterator[str]:
    yield from guideline.warnings
    if guideline.is_bundled or not guideline.expects_calls:
        return
    matcher = Matcher(classes)
    if not any(_is_called(trigger.pattern, classes, matcher) for trigger in guideline.triggers):
        yield (
            f"{guideline.file}: no call in the inputs matches an event of '{guideline.name}',"
            " so a pass means nothing; check the patterns, and that the right classes are given"
        )


def _is_called(pattern: Pattern, classes: Classes, matcher: Matcher) -> bool:
    return any(
        matcher.receivers(pattern, kind, ref) is not None
        for called, owners in classes.called.items()
        for name in {called, called.removesuffix(DEFAULT) or called}
        if pattern.fits_name(name)
        for owner in owners
        for kind, ref in _overloads(
            owner if name == called else owner.removesuffix(DEFAULT_IMPLS), name, pattern, classes
        )
    )


def _overloads(
    owner: str, name: str, pattern: Pattern, classes: Classes
) -> Iterator[tuple[CallKind, MethodRef]]:
    """The index of calls has no parameters, so each overload counts, and any of a missing class."""
    hierarchy = classes.hierarchy
    for method in hierarchy.methods_of(owner):
        if method.ref.name == name:
            yield "static" if method.is_static else "virtual", method.ref._replace(owner=owner)
    if not hierarchy.is_complete(owner):
        yield "virtual", MethodRef(owner, name, pattern.params or (), "void")
