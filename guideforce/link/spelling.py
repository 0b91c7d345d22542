"""What to tell the author of a pattern that names nothing which can be called."""

from guideforce.errors import InputError, did_you_mean, suggest
from guideforce.guideline.patterns import Pattern
from guideforce.jimple.classes import MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.link.classes import Classes
from guideforce.link.kotlin import is_inline
from guideforce.names import simple_name


def check_pattern(
    pattern: Pattern, methods: list[MethodInfo], owners: list[str], classes: Classes
) -> str | None:
    """A warning, an InputError or neither, given the methods and classes that the pattern names."""
    hierarchy = classes.hierarchy
    if inline := next((m.ref for m in methods if is_inline(hierarchy, m)), None):
        return (
            f"{pattern.where}: '{pattern}' names the inline function {inline.name}, which"
            " Kotlin code never calls, so a pass says nothing about its uses; name the calls"
            " in its body"
        )
    if pattern.name is None:
        return _check_annotation(pattern, hierarchy)
    if methods:
        return None
    existing = list(filter(hierarchy.exists, owners))
    if not existing:
        advice = suggest_class(pattern.owner, classes)
        return (
            f"{pattern.where}: the class {pattern.owner} is not in the inputs, on the class"
            f" path or in the JDK, so '{pattern}' cannot be checked for spelling{advice}"
        )
    if not all(map(hierarchy.is_complete, existing)):
        return (
            f"{pattern.where}: '{pattern}' is not found, but a supertype that is missing may"
            " have it"
        )
    refs = [m.ref for owner in existing for m in hierarchy.methods_of(owner)]
    overloads = [str(ref) for ref in refs if pattern.fits_name(ref.name)]
    names = (ref.name for ref in refs if ref.name != "<clinit>")
    advice = suggest(str(pattern), overloads) or suggest(pattern.name, names)
    wanted = str(pattern).partition("#")[2]
    raise InputError(f"{pattern.where}: {pattern.owner} has no method '{wanted}'{advice}")


def suggest_class(name: str, classes: Classes) -> str:
    """A class of the same simple name comes before one that is only spelt alike."""
    others = [each for each in classes.mentioned if each != name]
    tail = simple_name(name.replace("$", "."))
    same = [each for each in others if simple_name(each.replace("$", ".")) == tail]
    return f"; did you mean '{same[0]}'?" if same else did_you_mean(name, others)


def _check_annotation(pattern: Pattern, hierarchy: Hierarchy) -> str | None:
    methods = [m for info in hierarchy.inputs.values() for m in info.methods]
    used = {a for m in methods for each in (m.annotations, *m.parameter_annotations) for a in each}
    if any(map(pattern.fits_class, used)) or hierarchy.exists(pattern.owner):
        return None
    advice = did_you_mean(pattern.owner, used)
    return f"{pattern.where}: the annotation {pattern.owner} is not found{advice}"
