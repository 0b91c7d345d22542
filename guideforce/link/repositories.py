"""The query methods that Spring Data and MyBatis implement for an interface of the application."""

from guideforce.jimple.classes import ClassInfo, MethodInfo
from guideforce.link.classes import Classes
from guideforce.models.catalogue import Line
from guideforce.models.compiler import Library
from guideforce.names import BOXES, MODEL_PACKAGE, OBJECT, STRING, MethodRef

_MODEL = f"{MODEL_PACKAGE}DeclaredQuery"
_ANNOTATIONS = frozenset(
    {
        "jakarta.data.repository.Repository",
        "org.apache.ibatis.annotations.Mapper",
        "org.springframework.data.repository.RepositoryDefinition",
        "org.springframework.stereotype.Repository",
    }
)
_STATEMENTS = frozenset(
    f"org.apache.ibatis.annotations.{name}" for name in ("Select", "Insert", "Update", "Delete")
)
_SAVING = ("save", "insert", "update", "upsert", "merge", "persist")


def query_model(classes: Classes, library: Library, method: MethodInfo) -> Line | None:
    """The model of an abstract method, if only a database framework implements it."""
    below = classes.below(method.ref.owner)
    if not all(info.is_interface for info in below):
        return None
    if not any(_is_repository(classes, info) for info in below):
        return None
    ref = MethodRef(_MODEL, _behaviour(classes, method.ref), method.ref.params, OBJECT)
    return library.find([_MODEL], ref)


def _is_repository(classes: Classes, info: ClassInfo) -> bool:
    """Spring Data's interfaces go by their names, since its jars may be missing."""
    return (
        not _ANNOTATIONS.isdisjoint(info.annotations)
        or any(not _STATEMENTS.isdisjoint(method.annotations) for method in info.methods)
        or any(
            name.startswith("org.springframework.data.") and name.endswith("Repository")
            for name in classes.hierarchy.supertypes(info.name)
        )
    )


def _behaviour(classes: Classes, ref: MethodRef) -> str:
    """The name of a line of the model class."""
    gives_object = ref.returns not in ("void", *BOXES, *BOXES.values())
    takes_object = bool(ref.params) and ref.params[0] not in (STRING, *BOXES, *BOXES.values())
    if not (ref.name.startswith(_SAVING) and gives_object and takes_object):
        return "$load"
    is_same = classes.hierarchy.is_subtype(ref.params[0], ref.returns)
    return "$save" if is_same else "$saveAll"
